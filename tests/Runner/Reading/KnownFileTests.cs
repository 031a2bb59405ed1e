using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Tests;

public sealed class KnownFileTests : IDisposable
{
    private const string Header = "width,metal,mass,stiffness,stress\n";

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [TestCase(Header + "12.5,tin,3,4.5,100\n")]
    [TestCase("note,Stress,METAL,stiffness,Mass (kg),width [mm]\nfirst try,100,tin,4.5,3,12.5\n")]
    [TestCase("\uFEFFTrials in May\r\n\r\nwidth;metal;mass;stiffness;stress\r\n12,5;tin;3;4,5;100\r\n;;;;\r\n")]
    [TestCase("evaluation,mass,stiffness,stress,width,metal,restarts,error,seconds\n1,3,4.5,100,12.5,tin,0,,0.25\n")]
    [TestCase(",width,metal,mass,stiffness,stress,error\n0,12.5,tin,3,4.5,100,0.02\n1,,,,,,\n")]
    public void Columns_are_found_by_name(string text)
    {
        KnownResults known = Read(text);
        Assert.That(
            known.Results.Single().ToString(),
            Is.EqualTo("mass = 3, stiffness = 4.5, stress = 100, width = 12.5, metal = tin")
        );
        Assert.That((known.Out.Count, known.Warnings.Count), Is.EqualTo((0, 0)));
    }

    [TestCase("20,lead,,,"), TestCase("20,lead"), TestCase("20,lead,NA,NA,NA")]
    public void A_row_with_no_results_is_still_out(string row)
    {
        KnownResults known = Read($"{Header}{row}\n12.5,tin,3,4.5,100\n{row}\n");
        Assert.That(known.Out, Is.EqualTo(new[] { new[] { 20.0, 1 } }));
        Assert.That((known.Results.Count, known.Warnings.Count), Is.EqualTo((1, 0)));
    }

    [Test]
    public void A_design_whose_result_comes_in_a_later_row_is_not_out() =>
        Assert.That(Read(Header + "20,lead,,,\n20.0,lead,1,2,3\n").Out, Is.Empty);

    [TestCase(Header + "20,lead,nan,2,3", "'mass' is 'nan'")]
    [TestCase(Header + "20,lead,cracked", "'mass' is 'cracked'")]
    [TestCase(Header + "20,lead,1,#DIV/0!,3", "'stiffness' is '#DIV/0!'")]
    [TestCase(
        "evaluation,mass,stiffness,stress,width,metal,restarts,error\n1,,,,20,lead,0,\"too wide; 2, 3\"",
        "too wide; 2, 3"
    )]
    public void A_row_with_an_error_is_a_failed_result(string text, string error) =>
        Assert.That(Read(text).Results.Single().Error, Is.EqualTo(error));

    [TestCase("99,lead,1,2,3", "'width' is 99", 0)]
    [TestCase("20,zinc,1,2,3", "'zinc'", 0)]
    [TestCase(",lead,1,2,3", "'width' is empty", 0)]
    [TestCase("20,lead,1,,3", "'stiffness' is empty", 1)]
    [TestCase("20,lead,1 kg,2,3", "'mass' is '1 kg'", 1)]
    public void A_row_that_cannot_be_used_in_full_is_named(string row, string warning, int stillOut)
    {
        KnownResults known = Read($"{Header}12.5,tin,3,4.5,100\n{row}\n");
        Assert.That(known.Warnings.Single(), Does.Contain("known.csv:3: ").And.Contain(warning));
        Assert.That((known.Results.Count, known.Out.Count), Is.EqualTo((1, stillOut)));
    }

    [Test]
    public void Warnings_past_the_first_ten_are_counted() =>
        Assert.That(
            Read(Header + string.Concat(Enumerable.Repeat("99,tin,1,2,3\n", 25))).Warnings.ToArray(),
            Has.Length.EqualTo(11).And.Some.Contains("15 more rows")
        );

    [TestCase(""), TestCase(Header)]
    public void A_file_may_have_no_rows_yet(string text) => Assert.That(Read(text).Fingerprint(), Is.Null);

    [TestCase("width,metal,mass\n20,tin,1", "no column for 'stiffness', 'stress'")]
    [TestCase("width,metal,mass,mass,stiffness,stress\n20,tin,1,1,2,3", "'mass' more than once")]
    [TestCase("20,1,1,2,3\n21,1,1,2,3", "no header")]
    public void A_header_that_does_not_fit_is_refused(string text, string message) =>
        Assert.That(() => Read(text), Throws.TypeOf<InputException>().With.Message.Contains(message));

    [Test]
    public void A_journals_own_columns_are_not_mistaken_for_objectives_of_the_same_name()
    {
        KnownResults known = Read(
            "evaluation,error,seconds,stress,width,metal,restarts,error,seconds\n"
                + "1,0.5,7,1,20,tin,0,,9\n2,,,,30,tin,0,oops,9\n",
            objectives: "[error, seconds]"
        );
        Assert.That(known.Results[0].Objectives, Is.EqualTo(new[] { 0.5, 7 }));
        Assert.That(known.Results[1].Error, Is.EqualTo("oops"));
    }

    [TestCase("", ""), TestCase(",heat", ","), TestCase(",heat", ",nan"), TestCase(",heat", ",off the scale")]
    public void A_row_counts_without_its_outputs(string heading, string cell)
    {
        string text = $"{Header.TrimEnd()}{heading}\n20,tin,1,2,3{cell}\n";
        KnownResults known = Read(text, objectives: "[mass, stiffness], outputs: [heat]");
        Assert.That(known.Results.Single().Constraints, Is.EqualTo(new[] { 3, double.NaN }));
        Assert.That(known.Warnings, Is.Empty);
    }

    private KnownResults Read(string text, string objectives = "[mass, stiffness]")
    {
        box.Write("known.csv", text);
        Problem problem = ExperimentReaderTests
            .Read(
                "algorithms: nsga2\nproblems: {name: beam, command: [dotnet], "
                    + "variables: [{name: width, min: 10, max: 50}, {name: metal, values: [tin, lead]}], "
                    + $"objectives: {objectives}, constraints: {{name: stress, max: 250}}}}"
            )
            .Problems[0]
            .Problem;
        return KnownFile.Read(box.PathOf("known.csv"), problem);
    }
}
