using System.Runtime.Intrinsics;
using Lane = System.Runtime.Intrinsics.Vector512<double>;

namespace HallMonitor.Engineering.Moisture;

internal sealed partial class CrossSection
{
    /// <summary>
    /// The same step for up to eight sections at once, one in each lane of a vector. A step is a chain of divisions that wait for each other, so eight cost little more than one.
    /// No lane sees another, so a section's result does not depend on its company. Narrow ones are padded with cells that conduct and weigh nothing.
    /// </summary>
    internal sealed class Lanes
    {
        public const int Count = 8;

        private readonly IReadOnlyList<CrossSection> _sections;
        private readonly Cell[] _cells;
        private readonly Lane _diffusivityMm2H, _exponent, _emissionMmH, _modulusMpa, _swelling, _creep;
        private Lane _uptakePct;

        public Lanes(IReadOnlyList<CrossSection> sections)
        {
            if (sections.Count is 0 or > Count || sections.Any(section => section._parameters.SurfaceRatePerH is not null))
                throw new ArgumentException($"Give 1 to {Count} sections with a surface emission.", nameof(sections));
            _sections = sections;
            _cells = new Cell[sections.Max(section => section._moisturePct.Length) + 1];
            for (var i = 0; i < _cells.Length; i++)
            {
                Lane At(Func<CrossSection, double[]> values, double padding = 0) => Of(section => i < values(section).Length ? values(section)[i] : padding);
                _cells[i] = new()
                {
                    ThicknessMm = At(s => s._thicknessMm, 1),
                    PerDistance = At(s => s._perDistance),
                    WholeWeight = At(s => s._wholeWeights),
                    SurfaceWeight = At(s => s._surfaceWeights),
                    CoreWeight = At(s => s._coreWeights),
                    MoisturePct = At(s => s._moisturePct),
                    StressMpa = At(s => s._stressMpa),
                };
            }

            (_diffusivityMm2H, _exponent, _emissionMmH) = (Of(s => s._parameters.DryDiffusivityMm2H), Of(s => s._parameters.DiffusivityExponent / 200), Of(s => s._parameters.SurfaceEmissionMmH));
            (_modulusMpa, _swelling) = (Of(s => s._parameters.ModulusPerpMpa), Of(s => s._parameters.Swelling / 100));
            (_creep, _uptakePct) = (Of(s => s._parameters.ModulusPerpMpa * s._parameters.MechanoSorptionPerMpa / 100), Of(s => s.UptakePct));
        }

        /// <summary>After the last step, like the next two.</summary>
        public Lane SurfaceStressMpa { get; private set; }

        public Lane CoreStressMpa { get; private set; }

        public Lane OuterPct { get; private set; }

        /// <summary>Lanes that have no section repeat the last.</summary>
        public static Lane Of(ReadOnlySpan<double> values)
        {
            Span<double> all = stackalloc double[Count];
            all.Fill(values[^1]);
            values.CopyTo(all);
            return Vector512.Create<double>(all);
        }

        public void Advance(double hours, Lane equilibriumPct)
        {
            Diffuse(hours, equilibriumPct);
            Strain();
        }

        /// <summary>Brings the sections themselves up to date.</summary>
        public void Store()
        {
            for (var lane = 0; lane < _sections.Count; lane++)
            {
                var section = _sections[lane];
                for (var i = 0; i < section._moisturePct.Length; i++)
                    (section._moisturePct[i], section._stressMpa[i]) = (_cells[i].MoisturePct[lane], _cells[i].StressMpa[lane]);
                section.UptakePct = _uptakePct[lane];
            }
        }

        private Lane Of(Func<CrossSection, double> value) => Of([.. _sections.Select(value)]);

        private void Diffuse(double hours, Lane outsidePct)
        {
            var cells = _cells;
            var dry = hours * _diffusivityMm2H;
            for (var i = 0; i < cells.Length - 1; i++)
                cells[i].ConductanceMm = dry * Vector512.Exp(_exponent * (cells[i].MoisturePct + cells[Math.Max(0, i - 1)].MoisturePct)) * cells[i].PerDistance;
            ref var face = ref cells[0];
            face.ConductanceMm = Lane.One / (Lane.One / face.ConductanceMm + Lane.One / (hours * _emissionMmH));

            var inflow = face.ConductanceMm * (outsidePct - face.MoisturePct);
            Lane upper = default, solved = default;
            for (var i = 0; i < cells.Length - 1; i++)
            {
                ref Cell cell = ref cells[i], next = ref cells[i + 1];
                var outflow = next.ConductanceMm * (cell.MoisturePct - next.MoisturePct);
                var perPivot = Lane.One / (cell.ThicknessMm + (next.ConductanceMm + cell.ConductanceMm * (Lane.One - upper)) * 0.5);
                cell.Upper = upper = next.ConductanceMm * 0.5 * perPivot;
                cell.ChangePct = solved = (inflow - outflow + cell.ConductanceMm * 0.5 * solved) * perPivot;
                inflow = outflow;
            }

            for (var i = cells.Length - 2; i >= 0; i--)
            {
                ref var cell = ref cells[i];
                cell.ChangePct = solved = cell.ChangePct + cell.Upper * solved;
                cell.MoisturePct += solved;
            }

            _uptakePct += face.ConductanceMm * (outsidePct - face.MoisturePct + face.ChangePct * 0.5) * face.WholeWeight / face.ThicknessMm;
        }

        private void Strain()
        {
            var cells = _cells.AsSpan(..^1);
            Lane unbalanced = default, stiffness = default, surfaceMpa = default, coreMpa = default, outerPct = default;
            foreach (ref var cell in cells)
            {
                var x = _creep * Vector512.Abs(cell.ChangePct);
                var kept = Lane.One / (Lane.One + x + x * x * 0.5);
                cell.StiffnessMpa = _modulusMpa * (Lane.One + x * 0.5) * kept;
                cell.StressMpa = kept * cell.StressMpa - cell.StiffnessMpa * _swelling * cell.ChangePct;
                unbalanced += cell.StressMpa * cell.WholeWeight;
                stiffness += cell.StiffnessMpa * cell.WholeWeight;
            }

            var strain = -unbalanced / stiffness;
            foreach (ref var cell in cells)
            {
                cell.StressMpa += cell.StiffnessMpa * strain;
                surfaceMpa += cell.StressMpa * cell.SurfaceWeight;
                coreMpa += cell.StressMpa * cell.CoreWeight;
                outerPct += cell.MoisturePct * cell.SurfaceWeight;
            }

            (SurfaceStressMpa, CoreStressMpa, OuterPct) = (surfaceMpa, coreMpa, outerPct);
        }

        private struct Cell
        {
            public Lane ThicknessMm, PerDistance, WholeWeight, SurfaceWeight, CoreWeight, MoisturePct, StressMpa, ConductanceMm, Upper, ChangePct, StiffnessMpa;
        }
    }
}
