using System.Net.Sockets;
using HallMonitor.Tests.Gateways;
using Microsoft.Playwright;

namespace HallMonitor.Tests.Browser;

[Collection(typeof(InBrowser))]
public class ProxyTests(Site site)
{
    [Fact]
    public async Task Behind_nginx_with_our_configuration_the_login_stays_under_TLS_and_pages_are_live()
    {
        using var scratch = new Scratch();
        var (certificate, port) = (TestCertificate.For(scratch), TestServers.FreePort());
        var ours = File.ReadAllText(Path.Combine(Places.Repository, "deploy", "nginx.conf")).Replace("web:5080", new Uri(site.Address).Authority).Replace("listen 443", $"listen 127.0.0.1:{port}")
            .Replace("/run/secrets/fullchain.pem", certificate.File).Replace("/run/secrets/privkey.pem", certificate.KeyFile);
        var folders = string.Concat("client_body proxy fastcgi uwsgi scgi".Split(' ').Select(kind => $"{kind}_temp_path {scratch.Folder}/{kind}; "));
        using var nginx = RunningProgram.Tool("nginx", "-e", "stderr", "-c", scratch.Write("nginx.conf", $"daemon off; master_process off; pid {scratch.Folder}/pid; events {{}} http {{ {folders}\n{ours} }}"));
        await Wait.Until(() => Record.Exception(() => new TcpClient("127.0.0.1", port).Dispose()) is null);

        await using var context = await site.Browser.NewContextAsync(new() { IgnoreHTTPSErrors = true, Locale = "en" });
        var (page, address) = (await context.NewPageAsync(), $"https://127.0.0.1:{port}");
        var socket = page.WaitForWebSocketAsync(new() { Timeout = 120_000 });
        await page.GotoAsync(address);
        await page.GetByLabel("E-mail address").FillAsync("owner@example.org");
        await page.GetByLabel("Password").FillAsync(site.Password);
        await page.GetByRole(AriaRole.Button, new() { Name = "Log in" }).ClickAsync();

        Assert.StartsWith($"wss://127.0.0.1:{port}/", (await socket).Url);
        Assert.Equal($"{address}/", page.Url);
        Assert.True((await context.CookiesAsync()).Single(cookie => cookie.Name == "hallmonitor").Secure);
        await page.GetByRole(AriaRole.Searchbox).FillAsync("demo-riding");
        await Assertions.Expect(page.Locator("a[href$='halls/demo-ice-rink']")).ToHaveCountAsync(0);
        await Assertions.Expect(page.Locator("a[href$='halls/demo-riding-hall']").First).ToBeVisibleAsync();
    }
}
