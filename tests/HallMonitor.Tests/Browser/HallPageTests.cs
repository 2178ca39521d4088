using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace HallMonitor.Tests.Browser;

[Collection<InBrowser>]
public class HallPageTests(Site site)
{
    [Fact]
    public async Task The_list_leads_to_the_verdicts_the_drawings_and_the_working()
    {
        var page = await site.Open("/");

        await page.Locator("a[href='/halls/demo-ice-rink']").ClickAsync();

        await Expect(page.Locator("#now")).ToContainTextAsync("Close the hall and have the roof cleared");
        await Expect(page.Locator("#structure .badge")).ToContainTextAsync("Act");
        await Expect(page.Locator(".gauge .unit")).ToHaveTextAsync(["kN/m²", "kg/m²", "cm"]);
        await Expect(page.Locator("#gauges h3")).ToHaveTextAsync(["strain-bottom + strain-top: strain pair on G1", "sag: deflection on G3", "crack: crack width on G3"]);
        await Expect(page.Locator(".fit time-chart canvas")).ToHaveCountAsync(1);
        await Expect(page.Locator("time-chart canvas")).ToHaveCountAsync(await page.Locator("time-chart").CountAsync());
        var girder = page.Locator("[data-member=G2]");
        await Expect(girder.Locator(".elevation .crack")).ToHaveCountAsync(2);
        await girder.Locator(".check", new() { HasText = "sets the admissible snow" }).Locator("summary").ClickAsync();
        await Expect(girder.Locator(".check[open] tr", new() { HasText = "(b − tleft − tright) / b" })).ToContainTextAsync("0.46");
        Assert.Empty(site.Faults);
    }

    [Fact]
    public async Task A_drying_schedule_is_worked_out_and_a_slip_is_named()
    {
        var page = await site.Open("/halls/demo-ice-rink");
        await Expect(page.Locator(".damp")).ToContainTextAsync("radiation to the ice");
        await site.Review(page, "hall-moisture");

        await page.GetByRole(AriaRole.Link, new() { Name = "Drying schedule" }).ClickAsync();
        await page.GetByRole(AriaRole.Link, new() { Name = "first heating season" }).ClickAsync();
        await Expect(page.Locator("#schedule")).ToContainTextAsync("The air reaches 30 % in week");
        await site.Review(page, "drying");

        await page.GetByLabel("Humidity to reach").FillAsync("130");
        await page.GetByRole(AriaRole.Button, new() { Name = "Work it out" }).ClickAsync();
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("Humidity to reach");
        await Expect(page.Locator("#schedule")).ToHaveCountAsync(0);

        await site.Review(await site.Open("/halls/demo-sports-hall/drying?air=8&humidity=85,5&cooling=3", Site.Phone, language: Language.German), "drying-de");
    }

    [Fact]
    public async Task A_page_whose_styles_have_not_come_announces_no_fault()
    {
        var page = await site.Open("/halls/demo-ice-rink/drying");
        await page.RouteAsync("**/*.css", route => route.FulfillAsync(new() { ContentType = "text/css", Body = "" }));

        await page.ReloadAsync();

        Assert.Equal(0, await page.GetByRole(AriaRole.Alert).CountAsync());
    }

    [Fact]
    public async Task A_page_that_has_lost_its_server_says_so()
    {
        var page = await site.Open("/problem");
        var connected = new TaskCompletionSource<IWebSocketRoute>();
        await page.RouteWebSocketAsync("**/_blazor*", socket => connected.TrySetResult(socket.ConnectToServer()));
        await page.GotoAsync(site.Address);
        await page.GetByRole(AriaRole.Searchbox).FillAsync("demo-riding");
        await Expect(page.Locator("a[href$='halls/demo-ice-rink']")).ToHaveCountAsync(0);

        await page.RouteAsync("**/_blazor/**", route => route.AbortAsync());
        await (await connected.Task).CloseAsync();

        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("The connection to the server is lost");
    }

    [Fact]
    public async Task A_girder_is_drawn_to_scale()
    {
        var page = await site.Open("/halls/demo-ice-rink");

        var ratio = await page.Locator("[data-member=G2] .timber").EvaluateAsync<double>("shape => shape.getBBox().width / shape.getBBox().height");

        Assert.Equal(30 / 2.2, ratio, 0.05);
    }

    [Theory]
    [InlineData("/")]
    [InlineData("/halls/demo-ice-rink")]
    [InlineData("/halls/demo-sports-hall")]
    [InlineData("/halls/demo-riding-hall")]
    public async Task A_page_fits_a_phone_and_says_that_it_is_simulated(string path)
    {
        var page = await site.Open(path, width: 375);

        await Expect(page.Locator("main")).ToContainTextAsync("Simulated");
        Assert.Equal(375, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        Assert.Empty(site.Faults);
    }

    [Fact]
    public async Task A_hall_without_readings_is_unknown_and_its_texts_stay_text()
    {
        site.AddExampleHall("markup", text => text.Replace("Example ice rink", "\"<img src=x onerror=alert(1)>\"").Replace("id: G2", "id: \"<b>G2\""));

        var page = await site.Open("/halls/markup");

        await Expect(page.Locator("#now .badge")).ToContainTextAsync("Unknown");
        await Expect(page.Locator("h1")).ToHaveTextAsync("<img src=x onerror=alert(1)>");
        await Expect(page.Locator("main img, main b")).ToHaveCountAsync(0);
        Assert.Empty(site.Faults);
    }

    [Fact]
    public async Task Real_files_that_are_imported_while_the_server_runs_show_on_the_page()
    {
        site.Command("hall", "add", Places.RealData("hall.yaml"));
        site.Command("import", "--hall", "trial", Places.RealData("climate/espoo-roof-space.csv"), Places.RealData("snow/dwd-muenchen.txt"));

        var page = await site.Open("/halls/trial?at=2012-06-24T22:00:00Z");
        await Expect(page.Locator(".figures")).ToContainTextAsync("14.6 %");

        await page.GetByLabel("As of").FillAsync("2006-03-08T13:00");
        await page.GetByRole(AriaRole.Button, new() { Name = "Show" }).ClickAsync();
        await Expect(page.Locator("#now")).ToContainTextAsync("(0.60 kN/m²)");
        await Expect(page.Locator("#now .badge")).ToContainTextAsync("Act");
        Assert.Empty(site.Faults);
    }

    [Fact]
    public async Task An_unknown_hall_is_not_found()
    {
        var page = await site.Open("/");

        var response = await page.GotoAsync($"{site.Address}/halls/nowhere");

        Assert.Equal(404, response!.Status);
        await Expect(page.Locator("h1")).ToContainTextAsync("nothing at this address");
    }
}
