using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.PointFiles;

namespace MoeaKit.Runner.Tests;

/// <summary>The layouts that other programs write, each around the same two points.</summary>
public sealed class PeerFileTests : IDisposable
{
    private const string Points = "1.5 20|-3 0.004";
    private const string Moea = "# Version=5\n# NumberOfVariables=1\n# NumberOfObjectives=2\n# NumberOfConstraints=0\n";

    private readonly Sandbox box = new();
    private readonly List<string> notes = [];

    public void Dispose() => box.Dispose();

    [TestCase("\"a\" \"b\"\n\"7\" 1.5 20\n\"2\" -3 0.004\n")]
    [TestCase("\"7\" 1.5 20\n\"2\" -3 0.004\n")]
    [TestCase("a\tb\n7\t1.5\t20\n2\t-3\t0.004\n")]
    [TestCase("     0       1\n7  1.5  20.000\n0 -3.0   0.004")]
    [TestCase(" a b\n7 1.5 20.0\n0 -3.0 0.004\n")]
    [TestCase("     a       b\n7  1.5  20.000\n0 -3.0   0.004")]
    public void Row_numbers_that_R_or_pandas_left_out_of_order_are_no_objective(string text) =>
        Assert.That(Read(text), Is.EqualTo(Points));

    [Test]
    public void The_one_row_of_an_R_table_has_a_name_too() =>
        Assert.That(Read("\"a\" \"b\"\n\"1\" 1.5 20\n"), Is.EqualTo("1.5 20"));

    [Test]
    public void A_short_header_that_could_be_a_title_is_settled_by_its_flag()
    {
        const string Text = "a b\n7 1.5 20\n2 -3 0.004\n";
        Assert.That(Read(Text), Is.EqualTo("7 1.5 20|2 -3 0.004"));
        Assert.That(notes, Has.One.Contains("--header yes"));
        Assert.That(Read(Text, hasHeader: true), Is.EqualTo(Points));
    }

    [Test]
    public void An_index_with_no_header_gets_a_note()
    {
        Read("0,1.5,20\n1,-3,0.004\n2,2,1\n");
        Assert.That(notes, Has.One.Contains("counts the rows"));
    }

    [TestCase("# x1 f1 f2\n9 1.5 20\n8 -3 0.004\n", null)]
    [TestCase("# x1,f1,f2\n9,1.5,20\n8,-3,0.004\n", null)]
    [TestCase("# x1 f1 f2\n9,1.5,20\n8,-3,0.004\n", null)]
    [TestCase("# b\ta \n20 1.5\n0.004 -3\n", "a,b")]
    [TestCase("# first run\n1.5 20\n-3 0.004\n", null)]
    public void A_comment_names_the_columns_only_where_its_names_are_of_use(string text, string? columns) =>
        Assert.That(Read(text, columns), Is.EqualTo(Points));

    [Test]
    public void Blank_lines_part_the_sets_below_names_in_a_comment() =>
        Assert.That(Read("# a\tb \n1 2\n\n3 4\n", "b,a"), Is.EqualTo("2 1 / 4 3"));

    [Test]
    public void Names_in_a_comment_put_a_design_in_order()
    {
        box.Write("designs", "# depth width\n2 1\n");
        Assert.That(DesignFile.Read(box.PathOf("designs"), new Slab().Space), Is.EqualTo(new[] { new[] { 1.0, 2 } }));
    }

    [TestCase(Moea + "[0,1,2] 1.5 20.0\n[2,1,0] -3.0 0.004\n#\n")]
    [TestCase(Moea + "{} 1.5 20.0\n{1,2} -3.0 0.004\n#\n//\n#\n")]
    [TestCase(Moea + "Program(AB+/=) 1.5 20.0\nProgram(CD==) -3.0 0.004\n#\n")]
    public void Every_kind_of_variable_in_a_result_file_is_passed_over(string text) =>
        Assert.That(Read(text), Is.EqualTo(Points));

    [Test]
    public void A_direction_from_the_comments_gets_a_note()
    {
        Read(Moea + "# Objective.2.Definition=Maximize(\"gain\")\n1 2\n#\n");
        Assert.That(notes, Has.One.Contains("maximising column 2"));
    }

    [TestCase("{\"a\":{\"0\":1.5},\"b\":{\"0\":20}}")]
    [TestCase("{\"columns\":[\"a\",\"b\"],\"index\":[0],\"data\":[[1.5,20]]}")]
    public void JSON_by_columns_is_refused_with_the_way_to_write_rows(string text) =>
        Assert.That(() => Read(text), Throws.TypeOf<InputException>().With.Message.Contains("orient='records'"));

    private string Read(string text, string columns = null, bool? hasHeader = null)
    {
        box.Write("points", text);
        PointFile file = PointFileReader.Read(
            box.PathOf("points"),
            new(columns),
            new()
            {
                HasHeader = hasHeader,
                HasFlags = true,
                Note = notes.Add,
            }
        );
        return string.Join(
            " / ",
            file.Sets.Select(set => string.Join('|', set.ToRows().Select(row => Numbers.Join(row))))
        );
    }

    private sealed class Slab()
        : Problem(
            [Variable.Real("width", 0, 9), Variable.Real("depth", 0, 9)],
            [Objective.Minimize("mass"), Objective.Minimize("cost")]
        )
    {
        public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints) =>
            x.CopyTo(objectives);
    }
}
