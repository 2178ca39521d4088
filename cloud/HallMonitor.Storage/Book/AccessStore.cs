using HallMonitor.Core.Access;
using Microsoft.EntityFrameworkCore;

namespace HallMonitor.Storage.Book;

internal sealed class AccessStore(BookDatabase database) : IAccessStore
{
    public IReadOnlyList<GatewayAccount> Gateways() => database.Read(book => book.Gateways.OrderBy(gateway => gateway.Hall).ThenBy(gateway => gateway.Id).ToList()) ?? [];

    public GatewayAccount? Gateway(string id) =>
        database.Sql.Query(row => new GatewayAccount(id, row.GetString(0), row.GetString(1), row.GetBoolean(2)), "select hall, secret_hash, is_revoked from gateways where id = $1", id).SingleOrDefault();

    public IReadOnlyList<Token> Tokens() => database.Read(book => book.Tokens.OrderBy(token => token.Name).ToList()) ?? [];

    public Token? TokenWith(string secretHash) => database.Read(book => book.Tokens.SingleOrDefault(token => token.SecretHash == secretHash));

    public bool TryAdd(GatewayAccount gateway) => database.TryWrite(book =>
    {
        book.Gateways.Where(old => old.Id == gateway.Id && old.IsRevoked).ExecuteDelete();
        book.Add(gateway);
    });

    public bool TryAdd(Token token) => database.TryWrite(book =>
    {
        book.Tokens.Where(old => old.Name == token.Name && old.IsRevoked).ExecuteDelete();
        book.Add(token);
    });

    public bool RevokeGateway(string id) => database.Read(book => book.Gateways.Where(gateway => gateway.Id == id).ExecuteUpdate(set => set.SetProperty(gateway => gateway.IsRevoked, true))) == 1;

    public bool RevokeToken(string name) => database.Read(book => book.Tokens.Where(token => token.Name == name).ExecuteUpdate(set => set.SetProperty(token => token.IsRevoked, true))) == 1;
}
