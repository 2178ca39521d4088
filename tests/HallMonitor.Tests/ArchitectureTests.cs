using System.Xml.Linq;
using HallMonitor.Core;
using HallMonitor.Engineering;
using Microsoft.AspNetCore.Components;

namespace HallMonitor.Tests;

public class ArchitectureTests
{
    private static readonly Dictionary<string, string[]> MayReference = new()
    {
        ["HallMonitor.Wording"] = [],
        ["HallMonitor.Protocol"] = ["HallMonitor.Wording"],
        ["HallMonitor.Edge"] = ["HallMonitor.Protocol"],
        ["HallMonitor.Engineering"] = ["HallMonitor.Wording"],
        ["HallMonitor.Core"] = ["HallMonitor.Engineering", "HallMonitor.Protocol"],
        ["HallMonitor.Ingest"] = ["HallMonitor.Core"],
        ["HallMonitor.Storage"] = ["HallMonitor.Core"],
        ["HallMonitor.Web"] = ["HallMonitor.Core", "HallMonitor.Ingest"],
        ["HallMonitor"] = ["HallMonitor.Web", "HallMonitor.Ingest", "HallMonitor.Storage", "HallMonitor.Edge"],
    };

    private static readonly string[] SourceFolders = ["cloud", "edge", "web"];

    [Fact]
    public void References_point_one_way()
    {
        var projects = SourceFolders.SelectMany(top => Directory.GetFiles(Path.Combine(Places.Repository, top), "*.csproj", SearchOption.AllDirectories)).ToList();

        Assert.Equal(MayReference.Keys.Order(), projects.Select(Path.GetFileNameWithoutExtension).Order());
        Assert.All(projects, project => Assert.Empty(XDocument.Load(project).Descendants("ProjectReference")
            .Select(r => Path.GetFileNameWithoutExtension(r.Attribute("Include")!.Value)).Except(MayReference[Path.GetFileNameWithoutExtension(project)])));
    }

    [Fact]
    public void The_mechanics_have_no_files_and_no_clock()
    {
        var sources = Directory.GetFiles(Path.Combine(Places.Repository, "cloud", "HallMonitor.Engineering"), "*.cs", SearchOption.AllDirectories);

        Assert.NotEmpty(sources);
        Assert.All(sources, source => Assert.DoesNotMatch(@"\b(File\.|Stream|Console\.|TimeProvider|\.(Utc)?Now\b)", File.ReadAllText(source)));
    }

    [Fact]
    public void No_type_is_public_but_the_components_as_razor_demands()
    {
        Type[] samples = [typeof(Phrase), typeof(Working), typeof(Portfolio), typeof(HallMonitor.Protocol.SensorKind), typeof(HallMonitor.Ingest.Files.InputFile), typeof(HallMonitor.Storage.DataFolder), typeof(Web.HallPages), typeof(HallMonitor.Edge.Gateway)];

        Assert.DoesNotContain(samples.SelectMany(t => t.Assembly.GetExportedTypes()), t => !t.IsAssignableTo(typeof(IComponent)) && t.Name != "_Imports");
    }
}
