using System.Text.RegularExpressions;
using HallMonitor.Tests.Browser;
using UglyToad.PdfPig;

namespace HallMonitor.Tests.Operation;

/// <summary>These keep both cores busy for minutes, which would time others out.</summary>
[CollectionDefinition(DisableParallelization = true)]
public sealed class Alone;

[Collection(typeof(Alone))]
public class InstalledToolTests
{
    [Fact]
    public async Task Packed_from_a_fresh_copy_that_is_then_deleted_it_assesses_and_serves_the_demo_with_its_pages_and_fonts()
    {
        using var scratch = new Scratch();
        var (clone, packages, tools) = (Path.Combine(scratch.Folder, "clone"), Path.Combine(scratch.Folder, "packages"), Path.Combine(scratch.Folder, "tools"));
        CopySources(Places.Repository, clone);
        await DotnetAsync("pack", Path.Combine(clone, "cloud", "HallMonitor"), "-o", packages, "--disable-build-servers");
        await DotnetAsync("tool", "install", "HallMonitor", "--tool-path", tools, "--source", packages);
        Directory.Delete(clone, recursive: true);
        Directory.Delete(packages, recursive: true);
        var program = Path.Combine(tools, "hallmonitor");

        string[] assess = ["assess", Places.Example("hall.yaml"), Places.Example("air-logger.csv"), Places.Example("snow-by-hand.csv"), "--json"];
        using (var installed = RunningProgram.At(program, assess))
            Assert.Equal(Run.Of(assess).Output, (await installed.Finished()).Succeeded().Output);

        await using var site = new Site { Program = program };
        await site.InitializeAsync();
        var page = await site.Open("/halls/demo-ice-rink");
        await site.Review(page, "installed");

        // One page of each kind, and all that the pages load.
        var (waiting, seen, fonts) = (new Queue<Uri>([new($"{site.Address}/")]), new HashSet<string>(), new HashSet<string>());
        while (waiting.TryDequeue(out var url))
        {
            var answer = await page.APIRequest.GetAsync(url.AbsoluteUri, new() { Timeout = 120_000 });
            var (body, type) = (await answer.BodyAsync(), answer.Headers.GetValueOrDefault("content-type", ""));
            Assert.True(answer.Ok && body.Length > 0, $"{url}: {answer.Status}, {body.Length} bytes");
            if (type == "application/pdf")
                fonts.UnionWith(PdfDocument.Open(body).GetPage(1).Letters.Select(letter => letter.FontName!));
            var links = type.StartsWith("text/html", StringComparison.Ordinal) ? Regex.Matches(await answer.TextAsync(), "(?:href|src)=\"([^\"#]+)") : (IEnumerable<Match>)[];
            foreach (var link in links.Select(match => new Uri(new(site.Address), System.Net.WebUtility.HtmlDecode(match.Groups[1].Value))))
            {
                if (link.Authority == url.Authority && !link.AbsolutePath.StartsWith("/language", StringComparison.Ordinal) && seen.Add(Regex.Replace(link.AbsolutePath, @"demo-[a-z-]+|\d+", "")))
                    waiting.Enqueue(link);
            }
        }

        Assert.InRange(seen.Count, 30, 500);
        Assert.Contains(seen, path => path.Contains("blazor.web", StringComparison.Ordinal));
        Assert.NotEmpty(fonts);
        Assert.All(fonts, font => Assert.Contains("DejaVu", font));
    }

    /// <summary>What a clone would hold, with the changes that are not committed yet.</summary>
    private static void CopySources(string from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (var file in Directory.GetFiles(from))
            File.Copy(file, Path.Combine(to, Path.GetFileName(file)));
        foreach (var folder in Directory.GetDirectories(from).Where(folder => Path.GetFileName(folder) is not ("bin" or "obj" or ".git" or "packages")))
            CopySources(folder, Path.Combine(to, Path.GetFileName(folder)));
    }

    private static async Task DotnetAsync(params string[] args)
    {
        using var dotnet = RunningProgram.At("dotnet", args);
        var run = await dotnet.Finished(TimeSpan.FromMinutes(20));
        Assert.True(run.ExitCode == 0, run.Output + run.Error);
    }
}
