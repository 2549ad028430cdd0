using System.Text;
using System.Text.Json;
using SeismicPipeline.Motions;

namespace SeismicPipeline.Assessment.Tests;

public class TargetTests
{
    internal static TargetSpectrum Target(string keys) =>
        new TargetSpec(keys.Split(',').Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => pair[1])).Build();

    internal static TargetSpectrum Table(string text, string unit = null) =>
        new TargetSpec(new Dictionary<string, string>(),
            TargetTable.Read(Encoding.UTF8.GetBytes(text), "t.csv", unit is null ? null : Unit.TryParse(unit))).Build();

    [Theory]
    [InlineData("code=EC8,type=1,ground=C,ag=0.85", 0, 0.9775)]
    [InlineData("code=EC8,type=1,ground=C,ag=0.85", 0.1, 1.710625)]
    [InlineData("code=EC8,type=1,ground=C,ag=0.85", 0.48, 2.44375)]
    [InlineData("code=EC8,type=1,ground=C,ag=0.85", 1.2, 1.221875)]
    [InlineData("code=EC8,type=1,ground=C,ag=0.85", 4, 0.18328125)]
    [InlineData("code=en 1998-1,type=2,ground=d,ag=0.1 g", 0.6, 0.980665 * 1.8 * 1.25)]
    [InlineData("code=EC8,type=1,ground=A,agr=2,importance=IV", 0.3, 7)]
    [InlineData("code=EC8,type=1,ground=A,ag=1,damping=2 %", 0.3, 2.5 * 1.1952286)]
    [InlineData("code=EC8,type=1,ground=A,ag=1,damping=0.4", 0.3, 2.5 * 0.55)]
    [InlineData("code=EC8,type=1,ground=A,ag=1,s=1.1,tc=0.7,td=3", 3, 2.75 * 0.7 / 3)]
    [InlineData("code=EC8-NO,ground=D,ag40hz=0.85,importance=III", 0.8, 1.4 * 0.68 * 1.55 * 1.25)]
    [InlineData("code=EC8-DE,ground=C-T,sapr=1.0", 0.005, 1.45 / 2.5)]
    [InlineData("code=EC8-DE,ground=C-T,sapr=2.0", 0.055, 2.5 * 0.7)]
    [InlineData("code=EC8-DE,ground=B-S,sapr=3", 4, 3 * 0.95 * 0.4 * 2 / 16)]
    [InlineData("code=ASCE7,sds=10,sd1=6,tl=8", 0.06, 7)]
    [InlineData("code=ASCE7,sds=10,sd1=6,tl=8", 2, 3)]
    [InlineData("code=ASCE7,sds=10,sd1=6,tl=8,level=mce", 10, 0.72)]
    [InlineData("code=ASCE7,sms=1.5 g,sm1=0.9 g,tl=8", 0.5, 1.5 * 9.80665)]
    public void Elastic_ordinates_follow_the_codes(string keys, double period, double expected) =>
        Close.To(expected, Target(keys).Elastic(period), 1e-7);

    [Theory]
    [InlineData("code=EC8,type=1,ground=C,ag=0.85", 0, 3.6, 0.9775 * 2 / 3)]
    [InlineData("code=EC8,type=1,ground=C,ag=0.85", 0.61, 3.6, 2.44375 / 3.6 * 0.6 / 0.61)]
    [InlineData("code=EC8,type=1,ground=C,ag=0.85", 3, 3.6, 0.17)]
    [InlineData("code=EC8-DE,ground=C-S,sapr=1.725,importance=1.2", 0.3, 1.5, 1.587)]
    [InlineData("code=ASCE7,sms=15,sm1=9,tl=8", 0.3, 5, 2)]
    public void Design_ordinates_follow_the_codes(string keys, double period, double q, double expected) =>
        Close.To(expected, Target(keys).Design(period, q), 1e-7);

    [Theory]
    [InlineData("code=EC9", "EC8-NO")]
    [InlineData("code=EC8,ground=C,ag=1", "no `type`")]
    [InlineData("code=EC8,type=1,ground=S1,ag=1", "A, B, C, D, E")]
    [InlineData("code=EC8,type=1,ground=C,ag=-1", "`ag` must be")]
    [InlineData("code=EC8,type=1,ground=C,ag=1 m", "acceleration")]
    [InlineData("code=EC8,type=1,ground=C,ag=1,importance=III", "already")]
    [InlineData("code=EC8,type=1,ground=C,agr=1,importance=3", "class or a factor")]
    [InlineData("code=EC8,type=1,ground=C,ag=1,tc=0.1", "out of order")]
    [InlineData("code=EC8,type=1,ground=C,ag=1,damping=5", "5 % is 0.05")]
    [InlineData("code=EC8-DE,ground=C-S,sapr=0.4", "soil factor")]
    [InlineData("code=ASCE7,sds=1 g,sm1=1 g,tl=8", "mixed")]
    public void Bad_parameters_are_named(string keys, string expected) =>
        Assert.Contains(expected, Assert.Throws<InputException>(() => Target(keys)).Message);

    [Fact]
    public void American_values_without_a_unit_draw_a_warning() =>
        Assert.Contains("`sd1` has no unit", Assert.Single(Target("code=ASCE7,sds=1 g,sd1=0.6,tl=8").Warnings));

    [Theory]
    [InlineData("period_s,psa_m_s2\n0,1\n0.2,2.5\n0.5,2.5\n2,0.625\n", null)]
    [InlineData("Site spectrum\n\nSa (cm/s2);T (s)\n62,5;2\n250;0,5\n250;0,2\n100;0\n", null)]
    [InlineData("0 1\n0.2 2.5\n0.5 2.5\n2 0.625\n", "m/s2")]
    public void A_table_is_straight_on_log_axes_and_from_zero(string text, string? unit)
    {
        var target = Table(text, unit);
        Close.To(1.75, target.Elastic(0.1), 1e-12);
        Close.To(1.25, target.Elastic(1), 1e-12);
        Assert.Null(target.Dispersion(1));
        Assert.Contains("never extrapolated", Assert.Throws<InputException>(() => target.Elastic(2.1)).Message);
    }

    [Theory]
    [InlineData("period,sa\n0.1,1\n1,2\n", "does not state the unit")]
    [InlineData("period,sa_g\n0.1,1\n1,0\n", "t.csv:3")]
    [InlineData("period,sa_g\n0.1,1\n1,2\n0.1,3\n", "t.csv:4")]
    [InlineData("period,sa_g,sigma (g)\n0.1,1,0.3\n1,2,0.3\n", "plain number")]
    [InlineData("period,sa_g\n0.1,1\n", "1 periods")]
    [InlineData("period,sa_g,log_std\n0.1,1,0.3\n1,2,\n", "t.csv:3")]
    public void Bad_tables_are_refused_at_their_line(string text, string expected) =>
        Assert.Contains(expected, Assert.Throws<InputException>(() => Table(text)).Message);

    [Fact]
    public void A_stored_target_builds_the_same_spectrum()
    {
        TargetSpec[] specs =
            [TargetSpec.Eurocode(2, "B", 1.3), new(new Dictionary<string, string> { ["tc"] = "0.4" }, [new(0.1, 2, 0.3), new(3, 1, 0.5)])];
        foreach (var spec in specs)
        {
            var (before, after) = (spec.Build(), JsonSerializer.Deserialize<TargetSpec>(JsonSerializer.Serialize(spec)).Build());
            Assert.Equal(
                (before.Elastic(0.7), before.Dispersion(0.7), before.CornerPeriod),
                (after.Elastic(0.7), after.Dispersion(0.7), after.CornerPeriod));
        }
    }
}
