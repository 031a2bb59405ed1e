using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.PointFiles;

namespace MoeaKit.Runner.Tests;

/// <summary>Files that say which of their designs are failed or infeasible.</summary>
public sealed class FeasibleRowTests : IDisposable
{
    private const string Trials = """
        ,number,values_0,values_1,datetime_start,duration,params_x,system_attrs_constraints,state
        0,0,,,2026-01-02 10:00:00.5,0 days 00:00:00.25,0.1,,FAIL
        1,1,1.0,4.0,2026-01-02 10:00:01.5,0 days 00:00:00.25,0.2,"(-0.5, 0.0)",COMPLETE
        2,2,0.0,0.0,2026-01-02 10:00:02.5,0 days 00:00:00.25,0.3,"(-0.5, -1.0)",PRUNED
        3,3,0.5,0.5,2026-01-02 10:00:03.5,0 days 00:00:00.25,0.4,"(-1.0, np.float64(1e-05))",COMPLETE
        4,4,2.0,2.0,2026-01-02 10:00:04.5,0 days 00:00:00.25,0.5,"[np.float64(-2.0), -1]",COMPLETE
        5,5,0.1,0.1,2026-01-02 10:00:05.5,0 days 00:00:00.25,0.6,,COMPLETE
        6,6,,,2026-01-02 10:00:06.5,,,,RUNNING
        """;

    private const string Moea = "# Version=5\n# NumberOfVariables=1\n# NumberOfObjectives=2\n# NumberOfConstraints=1\n";

    private readonly Sandbox box = new();
    private readonly List<string> notes = [];

    public void Dispose() => box.Dispose();

    [TestCase(null)]
    [TestCase("values_0,values_1")]
    [TestCase("3-4")]
    public void Only_complete_and_feasible_trials_of_Optuna_count(string? columns)
    {
        Assert.That(Read(Trials, columns), Is.EqualTo("1 4|2 2"));
        Assert.That(notes, Has.One.Contains("2 infeasible designs, 1 failed design, 2 unfinished designs"));
        Assert.That(notes, Has.One.Contains("--maximize"));
    }

    [TestCase("number,value,params_x,state\n0,0.0,1,PRUNED\n1,3.5,2,COMPLETE\n", "3.5")]
    [TestCase("number,values_cost,values_mass,params_x\n0,,,1\n1,3.5,2,7\n", "3.5 2")]
    [TestCase(
        ",number,values,values,system_attrs,state\n,,0,1,constraints,\n"
            + "0,0,1.0,1.0,\"(1.0,)\",COMPLETE\n1,1,3.5,2.0,\"(0.0,)\",COMPLETE\n",
        "3.5 2"
    )]
    [TestCase("Number,Value,State\n0,0.0,Pruned\n1,3.5,Complete\n", "3.5")]
    [TestCase("state,value,cost\nOhio,1,2\nUtah,2,1\n", "1 2|2 1")]
    public void A_table_of_trials_is_known_in_its_other_forms(string text, string points) =>
        Assert.That(Read(text), Is.EqualTo(points));

    [TestCase("LessThanOrEqual(2.0,1.0E-10)", "1|2")]
    [TestCase("LessThan(2.0,1.0E-10)", "1")]
    [TestCase("GreaterThanOrEqual(\"a (1), b\",2.0,1.0E-10)", "2|3|4")]
    [TestCase("GreaterThan(2.0,1.5)", "4")]
    [TestCase("Equal(2.0,1.0)", "1|2|3")]
    [TestCase("NotEqual(2.0,1.0E-10)", "1|3|4")]
    [TestCase("Between(2.0,3.0,1.0E-10)", "2|3")]
    [TestCase("org.moeaframework.core.constraint.Outside(2.0,3.0,1.0E-10)", "1|4")]
    public void Each_kind_of_constraint_in_a_result_file_is_applied(string definition, string feasible)
    {
        string rows = string.Concat("1234".Select(value => $"0.5 {value}.0 0.0 {value}.0\n"));
        Assert.That(Read($"{Moea}# Constraint.1.Definition={definition}\n{rows}#\n", "2"), Is.EqualTo(feasible));
    }

    [Test]
    public void A_constraint_of_the_problems_own_kind_gets_a_note()
    {
        Assert.That(Read($"{Moea}# Constraint.1.Definition=!my.Rule\n0.5 1.0 2.0 7.0\n#\n"), Is.EqualTo("1 2"));
        Assert.That(notes, Has.One.Contains("cannot be checked"));
    }

    [Test]
    public void Rows_that_are_left_out_keep_their_places_in_the_answers()
    {
        box.Write("f", $"{Moea}0.5 0.0 0.0 1.0\n#\n0.5 0.0 0.0 -1.0\n0.5 1.0 2.0 0.0\n0.5 3.0 1.0 0.0\n#\n");

        Assert.That(box.Run("hv", "f", "-r", "4 4").Succeeded().Numbers, Is.EqualTo(new[] { 0, 7 }));
        Assert.That(box.Run("hv", "f", "-r", "4 4", "-c").Succeeded().Numbers, Is.EqualTo(new[] { 0, 0, 4, 1 }));
        Assert.That(box.Run("hv", "f", "-r", "4 4", "-u", "--least").Succeeded().Numbers, Is.EqualTo(new[] { 4, 1 }));
        Assert.That(box.Run("measure", "f", "-r", "4 4").Succeeded().Out, Is.EqualTo("file,set,hv\nf,1,0\nf,2,7\n"));
    }

    [TestCase(0, 1023)]
    [TestCase(-5, 7)]
    public void Integers_in_Gray_code_are_decoded_in_designs_and_in_a_pick(int min, int max)
    {
        int[] values = [.. Enumerable.Range(min, max - min + 1)];
        int length = $"{max - min:B}".Length;
        string Bits(int offset) => string.Concat($"{offset ^ (offset >> 1):B}".PadLeft(length, '0').Reverse());
        box.Write(
            "f",
            $"{Moea}# Variable.1.Definition=BinaryIntegerVariable(\"teeth\",{min},{max})\n"
                + string.Concat(values.Select(value => $"{Bits(value - min)} 1.0 1.0 0.0\n"))
        );

        var table = FrontTable.Read(box.PathOf("f"), new(), new());

        Assert.That(Designs(Variable.Integer("teeth", min, max)).Select(design => design[0]), Is.EqualTo(values));
        Assert.That(values.Select((_, row) => table.Value(row, 0)), Is.EqualTo(values));
    }

    [Test]
    public void Bits_that_no_comment_explains_are_not_taken_for_a_number()
    {
        box.Write("f", "# Variables = 1\n# Objectives = 2\n0011 1.0 2.0\n#\n");

        Assert.That(() => Designs(Variable.Integer("teeth", 0, 15)), Throws.TypeOf<InputException>());
        Assert.That(Designs(Variable.Binary("b").Repeat(4)), Is.EqualTo(new double[][] { [0, 0, 1, 1] }));
    }

    [Test]
    public void A_permutation_in_a_result_file_and_the_parameters_of_trials_are_designs()
    {
        box.Write("f", $"{Moea}[2,0,1] 1.0 2.0 0.0\n#\n");
        Assert.That(Designs(Variable.Permutation("tour", 3)), Is.EqualTo(new double[][] { [2, 0, 1] }));

        box.Write("f", "number,value,params_x,state\n0,9.0,0.25,COMPLETE\n");
        Assert.That(Designs(Variable.Real("x", 0, 1)), Is.EqualTo(new double[][] { [0.25] }));
    }

    [TestCase("")]
    [TestCase(",seconds")]
    public void A_journal_outside_its_folder_has_no_failed_or_waiting_point(string seconds)
    {
        string[] rows = ["1,,,0.5,0,\"It broke; 1,5 is wrong\"", "2,,,0.25,0,", "-1,1,4,0.5,0,", "3,2,2,0.75,0,"];
        string journal =
            $"evaluation,a,b,x,restarts,error{seconds}\n"
            + string.Concat(rows.Select(row => row + (seconds == "" ? "\n" : ",0.5\n")));

        Assert.That(Read(journal, "a,b"), Is.EqualTo("1 4|2 2"));
        Assert.That(notes, Has.One.Contains("--limit"));
        Assert.That(() => Read(journal), Throws.TypeOf<InputException>().With.Message.Contains("--columns"));
    }

    [TestCase("x,a,b\n1,1,4\n2,,\n3,nan,NaN\n4,2,2\n", "a,b")]
    [TestCase("a,b,Feasible\n1,4,TRUE\n0,0,FALSE\n2,2,TRUE\n", null)]
    [TestCase("a,b,feasible\n1,4,1\n0,0,0\n2,2,1\n", null)]
    [TestCase("a,b,status\n1,4,ok\n0,0,failed\n0,0,infeasible\n2,2,ok\n", null)]
    public void Any_table_can_say_that_a_design_has_no_results_or_is_infeasible(string text, string? columns) =>
        Assert.That(Read(text, columns), Is.EqualTo("1 4|2 2"));

    [TestCase("2-4", "2 3 4")]
    [TestCase("4-,1", "4 5 1")]
    [TestCase("1 - 2,5-5", "1 2 5")]
    public void Columns_may_be_ranges(string columns, string point) =>
        Assert.That(Read("1 2 3 4 5\n", columns), Is.EqualTo(point));

    [Test]
    public void A_name_that_looks_like_a_range_is_a_name() =>
        Assert.That(Read("low,high,1-2\n1,2,3\n4,5,6\n", "1-2", hasHeader: true), Is.EqualTo("3|6"));

    [TestCase("4-2", "lower position first")]
    [TestCase("2-99999999999", "there are 5 columns")]
    [TestCase("1-3,2", "twice")]
    public void A_bad_range_is_explained(string columns, string message) =>
        Assert.That(() => Read("1 2 3 4 5\n", columns), Throws.TypeOf<InputException>().With.Message.Contains(message));

    private IReadOnlyList<double[]> Designs(Variable variable) => DesignFile.Read(box.PathOf("f"), new([variable]));

    private string Read(string text, string columns = null, bool? hasHeader = null)
    {
        box.Write("f", text);
        var options = new TableOptions { HasHeader = hasHeader, Note = notes.Add };
        PointFile file = PointFileReader.Read(box.PathOf("f"), new(columns), options);
        return string.Join('|', file.United().Sets[0].ToRows().Select(row => Numbers.Join(row)));
    }
}
