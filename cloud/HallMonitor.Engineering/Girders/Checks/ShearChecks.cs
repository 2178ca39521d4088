using HallMonitor.Engineering.Reinforcement;

namespace HallMonitor.Engineering.Girders.Checks;

/// <summary>Shear and torsion, of sound timber and at each crack.</summary>
internal static class ShearChecks
{
    public const string Key = "shear";

    private static readonly CrackPlane Sound = new(null, 1);

    public static IEnumerable<Check> For(Girder girder, Steel steel, LoadCase permanent)
    {
        var relief = steel.Runs.Any(run => run.Zone.Purpose == ReinforcementPurpose.Shear) ? new ShearRelief(steel, permanent) : null;
        yield return new(Key, T("Shear", "Schub"),
            T("EN 1995-1-1, 6.1.7; cracks and taper after Dietsch 2012, chapters 2 and 5.4", "EN 1995-1-1, 6.1.7; Risse und Faseranschnitt nach Dietsch 2012, Kapitel 2 und 5.4"),
            (s, c, w) => Shear(s, c, relief, w))
        {
            PlaceM = s => s.ShearSection.XM,
            FeelsCracks = true,
        };
        if (girder.Loads.DesignTorsionKnm > 0)
        {
            yield return new("torsion", T("Torsion with shear", "Torsion mit Schub"),
                T("Dietsch 2012, chapter 5.4; the sum follows the German annex (unconfirmed), with k_shape = 1",
                    "Dietsch 2012, Kapitel 5.4; Überlagerung nach dem deutschen Nationalen Anhang (unbestätigt), mit k_shape = 1"), Torsion)
            {
                FeelsCracks = true,
            };
        }
    }

    /// <summary>Evaluates sound timber and every crack plane, and shows the working of the worst.</summary>
    public static double AtWorstPlane(Station station, Func<CrackPlane, Working, double> utilisation, Working w)
    {
        if (station.Cracks.Length == 0)
            return utilisation(Sound, w);

        // A plain loop, since the map of permissible cracks comes here a million times.
        var (worst, most) = (Sound, utilisation(Sound, Working.None));
        foreach (var plane in station.Cracks)
        {
            if (utilisation(plane, Working.None) is var here && Check.Capped(here) > Check.Capped(most))
                (worst, most) = (plane, here);
        }
        return w == Working.None ? most : utilisation(worst, w);
    }

    public static double Utilisation(Girder girder, LoadCase loadCase, double stressMpa, CrackPlane plane, Working w) =>
        w.Let("η_v", "τ_d / (k_cr f_v,d)", stressMpa / (Stresses.CrackFactor(girder, plane.ResidualRatio, w) * Stresses.ShearStrength(loadCase, w)));

    private static double Shear(Station station, LoadCase loadCase, ShearRelief? relief, Working working) => AtWorstPlane(station, (plane, w) =>
    {
        var stressMpa = Stress(station, loadCase, plane.Level, w);
        return Utilisation(station.Girder, loadCase, relief?.TimberStressMpa(station, loadCase, plane.Level, stressMpa, w) ?? stressMpa, plane, w);
    }, working);

    public static double Stress(Station station, LoadCase loadCase, double? level, Working w)
    {
        var section = station.ShearSection;
        var parabola = Stresses.Shear(station.Girder, loadCase, section, w);
        var edge = section.Taper == 0
            ? 0
            : w.Let("τ_α", "σ_0 tan α, at the cut edge", "σ_0 tan α, am angeschnittenen Rand",
                Stresses.Bending(station.Girder, loadCase, section, w) * w.Let("tan α", "positive where the depth grows", "positiv bei zunehmender Höhe", section.Taper), "MPa");
        double At(double y) => Math.Abs(4 * parabola * y * (1 - y) + edge * y * (3 * y - 2));

        if (level is { } given)
        {
            return w.Let("τ_d", edge == 0 ? "|4 τ_0 y (1 − y)|" : "|4 τ_0 y (1 − y) + τ_α y (3y − 2)|",
                At(w.Let("y", "level of the crack, as a share of the depth", "Höhenlage des Risses, als Anteil der Trägerhöhe", given)), "MPa");
        }
        if (edge == 0)
            return w.Let("τ_d", "|τ_0|", Math.Abs(parabola), "MPa");
        // Where the depth grows while the moment falls, as in a mono-pitch girder's deep half, the two terms add up below mid-depth.
        return parabola * edge < 0
            ? w.Let("τ_d", "the greatest |4 τ_0 y (1 − y) + τ_α y (3y − 2)| at any level y", "Größtwert von |4 τ_0 y (1 − y) + τ_α y (3y − 2)| über alle Höhenlagen y",
                Math.Max(At((2 * parabola - edge) / (4 * parabola - 3 * edge)), Math.Abs(edge)), "MPa")
            : w.Let("τ_d", "max(|τ_0|, |τ_α|)", Math.Max(Math.Abs(parabola), Math.Abs(edge)), "MPa");
    }

    private static double Torsion(Station station, LoadCase loadCase, Working w)
    {
        var girder = station.Girder;
        var (b, h) = Stresses.Size(girder, station.Section.DepthMm, w);
        var momentNmm = 1e6 * w.Let("M_t,d", "torsion, as entered", "Torsionsmoment, wie eingegeben", girder.Loads.DesignTorsionKnm, "kNm");
        double On(double widthMm) => momentNmm / (Stresses.TorsionFactor(widthMm, h) * widthMm * h * Math.Min(widthMm, h));

        w.Let("η_2", "[1 − 0.63 (b/h) + 0.48 (b/h)³ − 0.23 (b/h)⁵] / 3", Stresses.TorsionFactor(b, h));
        var stress = w.Let("τ_t", "M_t,d / (η_2 b² h)", On(b), "MPa");
        if (station.ResidualRatio < 1)
        {
            stress = w.Let("τ_t", "with a fifth of the rise that the residual width would give", "mit einem Fünftel des Anstiegs, den die Restbreite ergäbe",
                stress + (On(station.ResidualRatio * b) - stress) / 5, "MPa");
        }
        var shear = w.Let("η_v", "utilisation in shear here", "Ausnutzung auf Schub an dieser Stelle", Shear(station, loadCase, null, Working.None));
        return w.Let("η", "τ_t / f_v,d + η_v²", stress / Stresses.ShearStrength(loadCase, w) + shear * shear);
    }
}
