using System.Text.Json;
using HallMonitor.Core.Access;
using HallMonitor.Core.Book;
using HallMonitor.Core.Outbox;
using HallMonitor.Protocol.Wire;
using Microsoft.AspNetCore.DataProtection.EntityFrameworkCore;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace HallMonitor.Storage.Book;

internal sealed record BookHead(string Hall, int LastNumber);

internal sealed record StoredFile(string Digest, byte[] Bytes);

internal sealed record ColumnChoice(string Hall, string Header, string Choices);

internal sealed record Setting(string Key, string Value);

internal sealed record StoredEnclosure(string Letter, string Name, byte[] Pdf);

internal sealed record StoredSummary(string Hall, string Json);

internal sealed record StoredObservation(string Hall, string Kind, DateTime Time, string Json);

/// <summary>The tables of the book. As for the readings, names are in snake case, times in Unix milliseconds, and enums by name.</summary>
internal sealed class BookContext(DbContextOptions<BookContext> options) : IdentityUserContext<Account>(options), IDataProtectionKeyContext
{
    public DbSet<BookEntry> Entries => Set<BookEntry>();

    public DbSet<BookHead> Heads => Set<BookHead>();

    public DbSet<StoredFile> Files => Set<StoredFile>();

    public DbSet<ColumnChoice> ColumnChoices => Set<ColumnChoice>();

    public DbSet<GatewayAccount> Gateways => Set<GatewayAccount>();

    public DbSet<Token> Tokens => Set<Token>();

    public DbSet<Invitation> Invitations => Set<Invitation>();

    public DbSet<Setting> Settings => Set<Setting>();

    public DbSet<Letter> Letters => Set<Letter>();

    public DbSet<StoredEnclosure> Enclosures => Set<StoredEnclosure>();

    public DbSet<Webhook> Webhooks => Set<Webhook>();

    public DbSet<StoredSummary> Summaries => Set<StoredSummary>();

    public DbSet<StoredObservation> Observations => Set<StoredObservation>();

    /// <summary>They sign the login cookies, which so outlast a restart.</summary>
    public DbSet<DataProtectionKey> DataProtectionKeys => Set<DataProtectionKey>();

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        configurationBuilder.Properties<DateTime>().HaveConversion<UnixMs>();
        configurationBuilder.Properties<Enum>().HaveConversion<string>();
        if (!Database.IsSqlite())
            configurationBuilder.Properties<string>().HaveConversion<Storable>();
    }

    protected override void OnModelCreating(ModelBuilder builder)
    {
        base.OnModelCreating(builder);
        builder.Entity<BookEntry>().Ignore(entry => entry.Record).HasKey(entry => new { entry.Hall, entry.Number });
        builder.Entity<BookHead>().HasKey(head => head.Hall);
        builder.Entity<StoredFile>().HasKey(file => file.Digest);
        builder.Entity<ColumnChoice>().HasKey(choice => new { choice.Hall, choice.Header });
        builder.Entity<Token>().HasKey(token => token.Name);
        builder.Entity<Invitation>().HasKey(invitation => invitation.SecretHash);
        builder.Entity<Setting>().HasKey(setting => setting.Key);
        builder.Entity<Letter>(letters =>
        {
            letters.Ignore(letter => letter.Enclosures).HasIndex(letter => letter.Key).IsUnique();
            letters.HasIndex(letter => letter.State);
            letters.HasIndex(letter => letter.Thread);
        });
        builder.Entity<StoredEnclosure>().HasKey(file => new { file.Letter, file.Name });
        builder.Entity<Webhook>().HasKey(webhook => webhook.Url);
        builder.Entity<StoredSummary>().HasKey(summary => summary.Hall);
        builder.Entity<StoredObservation>().HasKey(row => new { row.Hall, row.Kind, row.Time });
        builder.Entity<Account>().ToTable("accounts").OwnsMany(account => account.Grants, grants => grants.ToJson("grants"));
        builder.Entity<IdentityUserClaim<string>>().ToTable("account_claims");
        builder.Entity<IdentityUserLogin<string>>().ToTable("account_logins");
        builder.Entity<IdentityUserToken<string>>().ToTable("account_tokens");

        foreach (var table in builder.Model.GetEntityTypes().Where(type => !type.IsOwned()))
        {
            table.SetTableName(JsonNamingPolicy.SnakeCaseLower.ConvertName(table.GetTableName()!));
            foreach (var column in table.GetProperties())
                column.SetColumnName(JsonNamingPolicy.SnakeCaseLower.ConvertName(column.Name));
        }
    }

    private sealed class Storable() : ValueConverter<string, string>(text => Sql.Storable(text), text => text);

    private sealed class UnixMs() : ValueConverter<DateTime, long>(time => time.ToUnixMs(), ms => UnixTime.FromMs(ms));
}
