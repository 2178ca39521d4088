using HallMonitor.Core.Access;
using HallMonitor.Core.Decisions;
using HallMonitor.Core.Halls;
using HallMonitor.Engineering.Girders;
using HallMonitor.Engineering.Loads;
using HallMonitor.Protocol.Input;
using HallMonitor.Tests.Core.Assessment;

namespace HallMonitor.Tests.Core.Decisions;

public class ApprovalTests : IDisposable
{
    private readonly StoredHall _stored = new();

    private Approval? State => Approval.Of(_stored.Portfolio, _stored.Book);

    public void Dispose() => _stored.Dispose();

    /// <summary>Stored approvals hold the digest of this text. If it changes, they all lapse at their hall's next revision.</summary>
    [Fact]
    public void The_text_of_a_model_stays_as_it_was_released() => Assert.Equal(
        """
        code ec5-de
        class CC2
        site DE - 400 - 1 1 no
        roof 0 yes 0 -
        snow_act 0.7
        member 18 200 1 -
        timber - no 10
        reinforcement shear screw 8 45 1 200 0 2 2020-05-01 -
        single_slope 1070 1070
        girder GL28c 40 0 400 no no 0
        notch left 100 200 0
        hole 9 100 100 yes 0.5
        loads 5 no 5 short 1 0 0
        drift 0 4 2 1
        point_load 6 2.5 0 0
        """,
        ModelDigest.Text(HallFile.Parse("test", new TestHall("thresholds: {snow_act: 0.7}",
            "notches: [{end: left, depth_mm: 100, distance_mm: 200}], holes: [{at_m: 9, diameter_mm: 100}], drifts: [{from_m: 0, to_m: 4, from_factor: 2, to_factor: 1}], "
            + "point_loads: [{at_m: 6, dead_kn: 2.5}], reinforcement: [{purpose: shear, fastener: screw, diameter_mm: 8, spacing_mm: 200, from_m: 0, to_m: 2, installed: 2020-05-01}]").Yaml)));

    /// <summary>When this fails, give the new value a line in the digest if it belongs to the model, and then name it here.</summary>
    [Theory]
    [InlineData(typeof(Hall), "Accepted Built Code ConsequenceClass DateOrder DesignSnowKnM2 Fasteners Ice Id LastInspection Members Name Prices Sensors Simulated Site Thresholds TimeZone Use Vouched Weather")]
    [InlineData(typeof(Member), "Adhesive Coated Cracks Damages Element EngineersSnowKnM2 Girder Id InitialMoisturePct Reinforcement ServiceClass SpanM WidthMm")]
    [InlineData(typeof(Site), "AltitudeCorrectionM AltitudeM Country ExposureCoefficient GroundSnowKnM2 NorthGermanLowland RoofPitchDeg RoofWidthM ShapeCoefficient SnowGuards SnowZone")]
    [InlineData(typeof(RoofLoads), "AddOwnWeight DeadKnM DesignTorsionKnm Drifts ExceptionalSnow PointLoads SnowDuration SnowFactor SpacingM WindUpliftKnM")]
    [InlineData(typeof(Girder), "BearingLengthMm Coated Code Cracks Geometry Holes HungEnds LamellaMm LateralRestraintSpacingM LoadedFromBelow Loads Material Notches PrecamberMm "
        + "Reinforcement ServiceClass WidthMm")]
    public void No_new_value_escapes_the_digest_unnoticed(Type type, string known) =>
        Assert.Empty(type.GetProperties().Where(property => property.CanWrite).Select(property => property.Name).Except(known.Split(' ')));

    [Theory]
    [InlineData("name: Renamed # and a comment", "id: Main girder")]
    [InlineData("code: ec5-de\nconsequence_class: CC2\nthresholds: {snow_watch: 0.60}", "lamella_mm: 40, span_m: '18,0', material: gl 28 c")]
    [InlineData("weather: {latitude_deg: 48.1, longitude_deg: 11.6}", "")]
    [InlineData("last_inspection: 2026-01-01", "cracks: [{from_m: 0, to_m: 3, depth_left_mm: 40}], damages: [{kind: decay}]")]
    [InlineData("accepted: [{finding: crack, until: 2027-01-01, by: A, reason: B}]\nvouched: [{member: G1, check: bearing, by: A, reason: B}]", "")]
    public void Spelling_names_sensors_and_condition_leave_it_standing(string hallKeys, string memberKeys)
    {
        _stored.Write(ModelApproved.Of(_stored.Book, null));

        Store(new(hallKeys, memberKeys, "{id: new, kind: strain}"));

        Assert.Equal((2, true), (_stored.Book.Revision.Number, State!.Stands));
    }

    [Fact]
    public void A_member_that_is_like_another_is_the_same_as_one_written_out()
    {
        static string Digest(string second) => ModelDigest.Of(HallFile.Parse("test", $"id: a\nsite: {{ground_snow_kn_m2: 1}}\nmembers: [{{id: G1, {TestHall.Girder}}}, {{id: G2, {second}}}]"));

        Assert.Equal(Digest(TestHall.Girder), Digest("like: G1"));
    }

    [Theory]
    [InlineData("site: {country: DE, altitude_m: 400, ground_snow_kn_m2: 1.1}", "")]
    [InlineData("code: ec5", "")]
    [InlineData("design_snow_kn_m2: 0.75", "")]
    [InlineData("consequence_class: CC3", "")]
    [InlineData("thresholds: {in_depth_interval_years: 20}", "")]
    [InlineData("", "depth_mm: 1071")]
    [InlineData("", "material: GL28h")]
    [InlineData("", "dead_load_kn_m: 5.01")]
    [InlineData("", "lateral_restraint_spacing_m: null")]
    [InlineData("", "adhesive: resorcinol")]
    public void A_change_of_the_model_makes_it_lapse_for_good(string hallKeys, string memberKeys)
    {
        Assert.Null(State);
        _stored.Write(ModelApproved.Of(_stored.Book, "checked"));
        Store(new("name: Renamed"));

        Store(new(hallKeys, memberKeys), by: "Demo engineer");
        Store(new());

        Assert.Equal((false, 3, "Demo engineer"), (State!.Stands, State.LapsedInRevision, State.EndedBy!.Author));
        _stored.Write(ModelApproved.Of(_stored.Book, null));
        Assert.True(State.Stands);
    }

    [Fact]
    public void A_model_that_has_changed_since_it_was_seen_cannot_be_approved()
    {
        var seen = _stored.Book;
        Store(new(MemberKeys: "span_m: 19"));

        Assert.Contains("since you opened revision 1", Assert.Throws<InputException>(() => _stored.Write(ModelApproved.Of(seen, null))).Message);
        Assert.Null(State);
    }

    [Fact]
    public void Only_an_engineer_approves_and_revokes()
    {
        void Write(Role role, Decision decision) => _stored.Portfolio.Write(StoredHall.As(role), StoredHall.Id, decision);

        Assert.Throws<InputException>(() => Write(Role.Inspector, ModelApproved.Of(_stored.Book, null)));
        Write(Role.Engineer, ModelApproved.Of(_stored.Book, null));
        Assert.Throws<InputException>(() => Write(Role.Inspector, new ApprovalRevoked(2, "wrong drawing")));
        Assert.Throws<InputException>(() => _stored.Write(new HallMonitor.Core.Book.Note("by mistake", 2, Withdraws: true)));
        Write(Role.Engineer, new ApprovalRevoked(2, "wrong drawing"));

        Assert.Equal((false, null, "Test Engineer"), (State!.Stands, State.LapsedInRevision, State.Given.Author));
        Assert.Throws<InputException>(() => Write(Role.Engineer, new ApprovalRevoked(2, "again")));
    }

    private void Store(TestHall hall, string by = "Demo owner") => _stored.Portfolio.Add(Person.Program with { Name = by }, "hall.yaml", hall.Yaml);
}
