using HallMonitor.Benchmarks;

var benchmarks = new Dictionary<string, Action>
{
    ["moisture"] = MoistureBenchmark.Run,
    ["snow"] = SnowBenchmark.Run,
    ["designer"] = DesignerBenchmark.Run,
    ["modes"] = ModesBenchmark.Run,
    ["plate"] = PlateBenchmark.Run,
    ["files"] = FileBenchmark.Run,
    ["gateway"] = GatewayBenchmark.Run,
    ["ingest"] = () => IngestBenchmark.Run(null),
    ["series"] = () => SeriesBenchmark.Run(null),
    ["region"] = () => RegionBenchmark.Run(null),
    ["gauges"] = RegionBenchmark.RunWithGauges,
    ["soak"] = SoakBenchmark.Run,
    ["servers"] = LocalServers.Run,
};
if (args.Except(benchmarks.Keys).Any())
{
    Console.Error.WriteLine($"Name any of: {string.Join(", ", benchmarks.Keys)}. With no name, all run.");
    return 2;
}
foreach (var (name, run) in benchmarks.Where(benchmark => args is [] || args.Contains(benchmark.Key)))
{
    Console.WriteLine($"== {name}");
    run();
}
return 0;
