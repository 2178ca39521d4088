using HallMonitor.Core.Access;
using HallMonitor.Core.Outbox;
using HallMonitor.Protocol.Input;
using HallMonitor.Tests.Core.Assessment;

namespace HallMonitor.Tests.Access;

public class RoleTests : IDisposable
{
    private const string Own = StoredHall.Id, Other = "other", Expert = "expert@example.org";

    private readonly StoredHall _hall = new();
    private readonly Person _mayor, _tenant;

    public RoleTests()
    {
        _hall.Portfolio.Add(Person.AtTerminal, "other.yaml", new TestHall().Yaml.Replace($"id: {Own}", $"id: {Other}"));
        _mayor = Join(People.Invite(Person.AtTerminal, "mayor@example.org", new(Role.Owner, null)), "Mayor");
        _tenant = Join(People.Invite(_mayor, "tenant@example.org", new(Role.Owner, Own)), "Tenant");
    }

    private People People => _hall.Data.People;

    private Keyring Keyring => _hall.Data.Keyring;

    private Roles Roles => new(People, _hall.Portfolio);

    private PasswordLinks Passwords => new(People);

    [Theory]
    [InlineData(Other)]
    [InlineData(null)]
    public void An_owner_of_one_hall_sees_and_changes_nothing_beyond_it(string? beyond)
    {
        var expert = Join(People.Invite(_mayor, Expert, new(Role.Viewer, beyond)));
        People.Invite(_mayor, "invited@example.org", new(Role.Viewer, beyond));
        Keyring.AddToken(_mayor, "theirs", new(Role.Viewer, beyond));

        Action[] attempts =
        [
            () => People.Invite(_tenant, "friend@example.org", new(Role.Viewer, beyond)),
            () => Roles.TryGrant(_tenant, "tenant@example.org", new(Role.Viewer, beyond)),
            () => Roles.Set(_tenant, expert.Account!.Id, beyond, null),
            () => Roles.RemoveAccount(_tenant, expert.Account!.Id),
            () => Passwords.Give(_tenant, expert.Account!.Id),
            () => People.Withdraw(_tenant, People.InvitationsFor(_mayor).Single()),
            () => Keyring.AddToken(_tenant, "mine", new(Role.Viewer, beyond)),
            () => Keyring.RevokeToken(_tenant, "theirs"),
        ];

        Assert.All(attempts, attempt => Refused(attempt, "needs the role owner"));
        Assert.Empty(People.InvitationsFor(_tenant));
        Assert.DoesNotContain(Roles.SeenBy(_tenant), seen => seen.Grants.Count == 0 || seen.Grants.Exists(grant => grant.Hall == Other));
    }

    [Fact]
    public void An_engineer_grants_nothing() =>
        Refused(() => People.Invite(Join(People.Invite(_mayor, Expert, new(Role.Engineer, null))), "friend@example.org", new(Role.Viewer, Own)), "needs the role owner");

    [Fact]
    public void Whoever_registers_anothers_address_inherits_nothing_that_is_meant_for_it()
    {
        var earlier = People.Invite(_mayor, Expert, new(Role.Engineer, Other));
        var impostor = Join(People.Invite(_tenant, Expert, new(Role.Engineer, Own)), "Expert");

        Refused(() => Join(earlier), "Log in with it");
        Assert.False(Roles.TryGrant(_mayor, Expert, new(Role.Owner, null)));
        Assert.False(_hall.Command("user", "add", Expert, "--role", "owner", "--json").At("granted")!.GetValue<bool>());
        Refused(() => Roles.Set(_mayor, impostor.Account!.Id, Other, Role.Viewer), "Invite the person again");
        Assert.Equal([new(Role.Engineer, Own)], People.WithEmail(Expert)!.Grants);
        Assert.Equal("Expert <expert@example.org> via tenant@example.org", impostor.Name);

        var rightful = Passwords.Use(SecretOf(Passwords.Give(_mayor, impostor.Account!.Id)), "another hash");

        Assert.NotEqual(impostor.Account.SecurityStamp, rightful.SecurityStamp);
        Assert.NotEqual(impostor.Account.CalendarKey, rightful.CalendarKey);
        Assert.True(Roles.TryGrant(_mayor, Expert, new(Role.Engineer, Other)));
    }

    [Fact]
    public void An_address_is_confirmed_by_a_link_that_no_owner_of_a_single_hall_has_seen()
    {
        var id = Join(People.Invite(_tenant, Expert, new(Role.Viewer, Own))).Account!.Id;

        Assert.NotNull(Roles.Accept(SecretOf(People.Invite(_tenant, Expert, new(Role.Engineer, Own))), id).Via);
        Assert.Null(Roles.Accept(SecretOf(People.Invite(_mayor, Expert, new(Role.Viewer, Other))), id).Via);
    }

    [Fact]
    public void Where_mail_is_set_up_a_link_goes_to_its_address_and_is_shown_to_nobody()
    {
        var post = _hall.Data.PostOffice;
        var mail = new LinkMail(People, Passwords, _hall.Portfolio, post);
        post.SendsMail = true;

        Assert.Null(mail.Invite(_tenant, Expert, new(Role.Inspector, Own)));
        Assert.Null(mail.GivePassword(_mayor, _tenant.Account!));

        var letters = post.Store.Letters(LetterState.Waiting);
        Assert.Equal([Expert, "tenant@example.org"], letters.Select(letter => letter.To));
        Assert.Matches("(?s)as inspector for .* als Prüfer für ", letters[0].Body);
        Assert.Null(Join(letters[0].Body.Split('\n').First(line => line.StartsWith("http", StringComparison.Ordinal))).Account!.Via);
    }

    [Fact]
    public void Links_expire()
    {
        var (invitation, given, asked) = (People.Invite(_mayor, Expert, new(Role.Viewer, Own)), Passwords.Give(_mayor, _tenant.Account!.Id), Passwords.Ask(_tenant.Account.Id)!);
        var start = _hall.Clock.GetUtcNow();

        foreach (var (link, hours) in new[] { (asked, 1), (given, 24), (invitation, 7 * 24) })
        {
            _hall.Clock.SetUtcNow(start.AddHours(hours).AddSeconds(-1));
            Assert.True(Works(link));
            _hall.Clock.Advance(TimeSpan.FromSeconds(1));
            Assert.False(Works(link));
        }
        Refused(() => Join(invitation), "has expired");
        Refused(() => Passwords.Use(SecretOf(given), "hash"), "has expired");
    }

    [Fact]
    public void Neither_kind_of_link_does_the_others_work()
    {
        Refused(() => Passwords.Use(SecretOf(People.Invite(_tenant, "mayor@example.org", new(Role.Viewer, Own))), "hash"), "Ask for a new one");
        Refused(() => Roles.Accept(SecretOf(Passwords.Ask(_tenant.Account!.Id)!), _tenant.Account.Id), "Ask for a new one");
    }

    [Fact]
    public void An_owners_invitations_and_tokens_end_with_their_right_and_stay_ended()
    {
        var (link, token) = (People.Invite(_tenant, Expert, new(Role.Owner, Own)), Keyring.AddToken(_tenant, "export", new(Role.Owner, Own)));
        var lasting = Keyring.AddToken("terminal", Role.Viewer, null);

        Roles.Set(_mayor, _tenant.Account!.Id, Own, Role.Engineer);
        Refused(() => People.Invite(_tenant, Expert, new(Role.Owner, Own)), "needs the role owner");
        Roles.Set(_mayor, _tenant.Account.Id, Own, Role.Owner);

        Assert.False(Works(link));
        Assert.Null(Keyring.TokenWith(Secret.Hash(token)));
        Assert.NotNull(Keyring.TokenWith(Secret.Hash(lasting)));
    }

    [Fact]
    public void An_old_link_brings_nobody_back()
    {
        var id = _tenant.Account!.Id;
        var (same, other) = (People.Invite(_mayor, "tenant@example.org", new(Role.Owner, Own)), People.Invite(_mayor, "Tenant@example.org", new(Role.Owner, Other)));
        var password = Passwords.Give(_mayor, id);

        Roles.Set(_mayor, id, Own, null);
        Assert.Equal((false, true, true), (Works(same), Works(other), Works(password)));
        Roles.RemoveAccount(_mayor, id);

        Assert.Empty(People.Store.Invitations());
    }

    [Fact]
    public void The_last_owner_of_all_halls_stays()
    {
        Refused(() => Roles.Set(_mayor, _mayor.Account!.Id, null, Role.Engineer), "last owner");
        _hall.Command("user", "remove", "mayor@example.org").IsRefused("last owner");
        _hall.Command("user", "add", "mayor@example.org", "--role", "viewer").IsRefused("last owner");

        Assert.Equal([new(Role.Owner, null)], People.WithEmail("mayor@example.org")!.Grants);
    }

    [Fact]
    public async Task Of_two_owners_who_remove_each_other_one_is_left()
    {
        var deputy = Join(People.Invite(_mayor, "deputy@example.org", new(Role.Owner, null)));

        var refusals = await Task.WhenAll(new[] { (_mayor, deputy), (deputy, _mayor) }
            .Select(pair => Task.Run(() => Record.Exception(() => Roles.RemoveAccount(pair.Item1, pair.Item2.Account!.Id)))));

        Assert.IsType<InputException>(Assert.Single(refusals, refusal => refusal is not null));
        Assert.Single(People.Store.Accounts(), account => account.AsPerson().May(Role.Owner, null));
    }

    [Fact]
    public void The_first_owners_link_ends_with_the_next_one_and_with_any_owner_of_all_halls()
    {
        using var fresh = new StoredHall();
        var people = fresh.Data.People;
        var (first, second) = (people.InviteFirstOwner()!, people.InviteFirstOwner()!);
        Assert.Null(people.InvitationWith(SecretOf(first)));
        Assert.NotNull(people.InvitationWith(SecretOf(second)));

        new Roles(people, fresh.Portfolio).Join(SecretOf(people.Invite(Person.AtTerminal, Expert, new(Role.Owner, null))), null, "Expert", "hash", Language.English);

        Assert.Null(people.InvitationWith(SecretOf(second)));
    }

    [Fact]
    public void The_halls_book_says_who_gave_and_took_each_role()
    {
        Roles.Set(_mayor, _tenant.Account!.Id, Own, Role.Viewer);
        Roles.RemoveAccount(_mayor, _tenant.Account.Id);

        var entries = _hall.Book.All<RoleChanged>().ToList();
        Assert.Equal(
            ["Role owner granted to Tenant <tenant@example.org>", "Role of Tenant <tenant@example.org> changed from owner to viewer", "Role viewer taken away from Tenant <tenant@example.org>"],
            entries.Select(entry => entry.Record.Describe(_hall.Book.Hall).En));
        Assert.All(entries, entry => Assert.Equal("Mayor <mayor@example.org>", entry.Author));
        Assert.Empty(_hall.Portfolio.Book(Other).All<RoleChanged>());
    }

    [Theory]
    [InlineData("Mayor <mayor@example.org>")]
    [InlineData("Mayor \uFF1Cmayor\uFF20example.org\uFF1E")]
    [InlineData("Mayor\u202E")]
    [InlineData("Mayor\nTenant")]
    [InlineData(" . ")]
    public void A_name_cannot_pass_for_someone_else(string name)
    {
        Refused(() => Join(People.Invite(_tenant, Expert, new(Role.Viewer, Own)), name), "Give a name");
        Refused(() => Keyring.AddToken(_tenant, name, new(Role.Viewer, Own)), "name");
    }

    [Theory]
    [InlineData("m\u0430yor@example.org")]
    [InlineData("\"<mayor@example.org>\"@example.org")]
    [InlineData("Mayor<tenant@example.org>")]
    public void Nor_can_an_address(string email) => Refused(() => People.Invite(_tenant, email, new(Role.Viewer, Own)), "is no e-mail address");

    [Fact]
    public void The_commands_add_list_and_remove()
    {
        Assert.Matches("^http://127.0.0.1:5080/welcome/hm[0-9a-f]{40}$", _hall.Command("user", "add", Expert, "--role", "engineer", "--hall", Own, "--json").Text("link"));
        Assert.Null(_hall.Command("user", "add", "TENANT@example.org", "--role", "viewer", "--json").At("link"));

        var list = _hall.Command("user", "list", "--json");
        Assert.Equal(("owner", Own, "viewer", "invited"), (list.Text("1.roles.0.role"), list.Text("1.roles.0.hall"), list.Text("1.roles.1.role"), list.Text("2.state")));
        Assert.Contains("owner of test, viewer of all halls", _hall.Command("user", "list").Output);

        _hall.Command("user", "remove", Expert).Succeeded();
        Assert.Equal("tenant@example.org", _hall.Command("user", "remove", "tenant@example.org", "--json").Text("removed"));
        Assert.Single(_hall.Command("user", "list", "--json").Json.AsArray());
        _hall.Command("user", "remove", Expert).IsRefused("no account", "user list");
        _hall.Command("user", "reset", Expert).IsRefused("no account", "user list");
    }

    public void Dispose() => _hall.Dispose();

    private static string SecretOf(string link) => link.Split('/')[^1];

    private static void Refused(Action attempt, string saying) => Assert.Contains(saying, Assert.Throws<InputException>(attempt).Message);

    private bool Works(string link) => People.InvitationWith(SecretOf(link)) is not null;

    private Person Join(string link, string name = "Test person") => Roles.Join(SecretOf(link), null, name, "hash", Language.English).AsPerson();
}
