using HallMonitor.Core.Access;
using HallMonitor.Core.Damages;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace HallMonitor.Tests.Browser;

[Collection<InBrowser>]
public class InspectionPageTests(Site site)
{
    private const string Defect = "<b>Soft</b> timber at the left end";

    [Theory]
    [InlineData(Site.Desktop, "en")]
    [InlineData(Site.Phone, "de")]
    public async Task An_inspector_goes_from_what_is_due_to_a_signed_inspection_and_a_repaired_damage(int width, string code)
    {
        var (id, language) = ($"inspected-{code}", Languages.Find(code)!.Value);
        var page = await site.Open("/inspections", width, Role.Inspector, language);
        site.AddExampleHall(id, text => text.Replace("Example ice rink", $"Rink {id}").Replace("2025-05-12", "2015-05-12"));
        string Say(string en, string de) => language == Language.German ? de : en;
        ILocator Button(string en, string de) => page.GetByRole(AriaRole.Button, new() { Name = Say(en, de), Exact = true });
        ILocator Link(string en, string de) => page.GetByRole(AriaRole.Link, new() { Name = Say(en, de), Exact = true });
        ILocator Field(string en, string de) => page.GetByLabel(Say(en, de));
        Task Shows(string en, string de) => Expect(page.Locator("main")).ToContainTextAsync(Say(en, de));
        bool HasDamage() => Run.Of("assess", site.Write($"{id}-stored.yaml", site.Command("hall", "show", "--hall", id).Output), "--json")
            .Succeeded().Json["findings"]!.AsArray().Any(finding => (string)finding!["kind"]! == "damage");

        await page.ReloadAsync();
        await site.Review(page, "inspections-due");
        using var http = new HttpClient();
        var address = await Field("Subscribe", "Abonnieren").InputValueAsync();
        Assert.StartsWith($"{site.Address}/calendar/", address);
        var feed = await http.GetStringAsync(address, TestContext.Current.CancellationToken);
        Assert.Contains($"UID:{id}/inspection@hallmonitor", feed);

        await Link($"Rink {id}", $"Rink {id}").First.ClickAsync();
        await Field("What happened", "Was ist geschehen").FillAsync("Gusts of 130 km/h");
        await Button("Call", "Veranlassen").ClickAsync();
        await Shows("Special inspection (storm)", "Sonderprüfung (Sturm)");
        await page.Locator("#begin select").SelectOptionAsync("Inspection");
        var (day, today) = (page.Locator("#begin [type=date]"), await page.Locator("#begin [type=date]").InputValueAsync());
        await day.FillAsync("2199-01-01");
        await Button("Begin", "Beginnen").ClickAsync();
        await Shows("lies in the future", "liegt in der Zukunft");
        await site.Review(page, "inspection-plan");
        await day.FillAsync(today);
        await Button("Begin", "Beginnen").ClickAsync();

        var first = page.Locator("#item-1");
        await Expect(first.GetByRole(AriaRole.Link, new() { Name = "G2" })).ToHaveAttributeAsync("href", $"/halls/{id}/member?name=G2&inspection={await NumberOf(page)}");
        await Button("Defect", "Mangel").First.ClickAsync();
        await Field("Describe the defect", "Beschreiben Sie den Mangel").FillAsync(Defect);
        await page.Keyboard.PressAsync("Tab");
        await Expect(Link("Record as damage", "Als Schaden erfassen")).ToBeVisibleAsync();
        await first.Locator("[type=file]").SetInputFilesAsync(new FilePayload { Name = "end.png", MimeType = "image/png", Buffer = await page.ScreenshotAsync() });
        await Expect(first.GetByAltText("end.jpg")).ToBeVisibleAsync();
        await Button("Sign", "Unterzeichnen").ClickAsync();
        await Shows("Answer every item first", "Beantworten Sie zuerst jeden Punkt");
        foreach (var button in (await Button("In order", "In Ordnung").AllAsync()).Skip(1))
        {
            await button.PressAsync("Enter");
            await Expect(button).ToHaveAttributeAsync("aria-pressed", "true");
            await Expect(button).ToBeFocusedAsync();
        }
        await site.Review(page, "checklist");

        await Link("Record as damage", "Als Schaden erfassen").ClickAsync();
        await Expect(Field("Description", "Beschreibung")).ToHaveValueAsync(Defect);
        await page.GetByLabel("G1", new() { Exact = true }).CheckAsync();
        await Field("Kind of damage", "Schadensart").SelectOptionAsync("Decay");
        await Field("Lasting wet", "Dauernde Nässe").CheckAsync();
        await Field("Wood moisture", "Holzfeuchte dort").FillAsync("24,5");
        await site.Review(page, "new-damage");
        await Button("Save the damage", "Schaden speichern").ClickAsync();
        await Expect(page.Locator("#parts")).ToContainTextAsync(Say("Damage to G1", "Schaden an G1"));
        Assert.True(HasDamage());

        await Field("Conclusion", "Ergebnis").FillAsync("G1 needs a repair before the winter.");
        await Button("Sign", "Unterzeichnen").ClickAsync();
        await Shows("Signed by Demo inspector", "Unterzeichnet von Demo inspector");
        await Expect(page.Locator(".answers")).ToHaveCountAsync(0);
        await Expect(first).ToContainTextAsync(Defect);
        await site.Review(page, "signed-inspection");

        await Link("Damage and risk", "Schäden und Risiko").ClickAsync();
        await Button("Record its repair", "Instandsetzung erfassen").ClickAsync();
        await Field("Method", "Verfahren").SelectOptionAsync("Replacement");
        await Field("Repaired by", "Ausgeführt von").FillAsync("Demo carpenter");
        await page.Locator("#damage [type=file]").SetInputFilesAsync(new FilePayload { Name = "invoice.pdf", MimeType = "application/pdf", Buffer = "%PDF-1.4"u8.ToArray() });
        await Shows("invoice.pdf", "invoice.pdf");
        await page.Locator(".case summary").ClickAsync();
        await site.Review(page, "damage");
        await Button("Save the repair", "Instandsetzung speichern").ClickAsync();
        await Expect(Link("invoice.pdf", "invoice.pdf")).ToBeVisibleAsync();
        Assert.False(HasDamage());

        await Link("Compare all your halls", "Alle Ihre Hallen vergleichen").ClickAsync();
        await Expect(page.Locator("#keywords")).ToContainTextAsync(Say("Lasting wet", "Dauernde Nässe"));
        await site.Review(page, "statistics");
    }

    [Fact]
    public async Task A_report_from_the_binder_is_entered_its_defect_settled_and_a_false_start_withdrawn()
    {
        var page = await site.Open("/inspections", Site.Phone, Role.Inspector);
        site.AddExampleHall("binder", text => text.Replace("last_inspection: 2025-05-12", ""));
        Task Press(string name) => page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true }).ClickAsync();

        await page.GotoAsync($"{site.Address}/halls/binder/inspections");
        await page.GetByLabel("report on paper").CheckAsync();
        await page.GetByLabel("Report by").FillAsync("Demo office");
        await page.Locator("#begin [type=date]").FillAsync("2019-04-02");
        await Press("Begin");
        await Press("Defect");
        await page.GetByLabel("Describe the defect").FillAsync("A brace is slack.");
        await page.GetByLabel("Conclusion").FillAsync("Tighten the brace.");
        await Expect(page.Locator("#sign")).ToContainTextAsync("Open defects: 1");
        await Press("Sign");
        await page.GetByRole(AriaRole.Link, new() { Name = "To the plan" }).ClickAsync();
        await Expect(page.Locator("#plan")).ToContainTextAsync("Overdue: 2024-04-02");
        await page.GetByLabel("How it was remedied").FillAsync("Tightened in May 2019.");
        await site.Review(page, "open-defect");
        await Press("Settle");
        await Expect(page.Locator("#defects")).Not.ToContainTextAsync("A brace is slack.");

        await Press("Begin");
        await Expect(page.Locator("#sign textarea")).ToBeEnabledAsync();
        await page.GetByText("Begun by mistake?").ClickAsync();
        await page.GetByLabel("Reason").FillAsync("The wrong hall.");
        await Press("Withdraw the inspection");
        await Expect(page.Locator("#summary")).ToContainTextAsync("withdrawn: The wrong hall.");
        Assert.Empty(site.Faults);
    }

    [Fact]
    public async Task Damage_is_withdrawn_by_keyboard_and_the_focus_stays_near()
    {
        var page = await site.Open("/inspections", Site.Desktop, Role.Engineer);
        site.AddExampleHall("mistaken");
        await page.GotoAsync($"{site.Address}/halls/mistaken/damage/new");
        await page.GetByLabel("G1", new() { Exact = true }).CheckAsync();
        await page.GetByLabel("Kind of damage").SelectOptionAsync("Decay");
        await page.GetByLabel("Description").FillAsync("Soft under the gutter.");
        await page.GetByRole(AriaRole.Button, new() { Name = "Save the damage" }).ClickAsync();

        await Expect(page.GetByLabel("recorded by mistake")).ToBeEnabledAsync();
        await page.Locator(".case summary").PressAsync("Enter");
        await page.GetByLabel("recorded by mistake").FillAsync("Another hall.");
        await page.Keyboard.PressAsync("Enter");

        // The watch may have entered its verdict before the damage.
        using var data = new HallMonitor.Storage.DataFolder(site.Data, TimeProvider.System);
        await Expect(page.Locator("#damage")).ToContainTextAsync($"The damage of entry {data.Portfolio.Book("mistaken").Entries.Single(entry => entry.Record is DamageRecorded).Number} is withdrawn.");
        await Expect(page.Locator(".case")).ToHaveCountAsync(0);
        await Expect(page.Locator("#damage :focus")).ToHaveCountAsync(1);
        await site.Review(page, "damage-withdrawn");
    }

    private static async Task<string> NumberOf(IPage page)
    {
        await page.WaitForURLAsync("**/inspections/*");
        return page.Url.Split('/')[^1];
    }
}
