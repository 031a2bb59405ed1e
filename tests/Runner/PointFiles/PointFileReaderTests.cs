using System.IO.Compression;
using System.Text;
using CsCheck;
using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.PointFiles;

namespace MoeaKit.Runner.Tests;

public sealed class PointFileReaderTests : IDisposable
{
    private const string Clean = "1.5 20|-3 0.004";
    private const string MoeaFive =
        "# Version=5\n# Problem=P\n# NumberOfVariables=1\n# NumberOfObjectives=2\n# NumberOfConstraints=1\n"
        + "# Objective.1.Definition=Minimize\n# Objective.2.Definition=Maximize\n";

    private static readonly string[] Forms =
    [
        "1.5 20\n-3 0.004",
        "  1.5 \t 20 \r\n-3 4e-3 \r\n\r\n",
        "1.5\t20\r-3\t0.004\r",
        "1.5, 20\n-3 , 0.004\n",
        "1.5,\t20\n-3,\t0.004\n",
        "1.5;20\n-3;0.004\n",
        "1,5;20\n-3;0,004\n",
        "1,5 20\n-3 0,004\n",
        "1,5\t20\n-3\t4,0E-3\n",
        "\"1,5\",20\n-3,\"0,004\"\n",
        "\"1.5\",\"20\"\n\"-3\",\"0.004\"\n",
        "1.5,20,\n-3,0.004,\n",
        "a;b;\n1,5;20;\n-3;0,004;\n",
        "sep=;\n1,5;20\n-3;0,004\n",
        "sep=:\n1.5:20\n-3:0.004\n",
        "0.15D+01 2d1\n\u22123 4.0D-3\n",
        "a,b\n1.5,20\n\n,\n# remark\n-3,0.004\n",
        "Results of run 3\n\na b\n1.5 20\n-3 0.004\n",
        "Run 3, final\n\na,b\n1.5,20\n-3,0.004\n",
        "Title,\n,\na,b\n(kg),(m)\n1.5,20\n-3,0.004\n",
        "My best front\n1.5 20\n-3 0.004\n",
        ",a,b\n7,1.5,20\n2,-3,0.004\n",
        ",0,1\n0,1.5,20\n1,-3,0.004\n",
        "\"\",\"a\",\"b\"\n\"1\",1.5,20\n\"2\",-3,0.004\n",
        "\"a\" \"b\"\n\"1\" 1.5 20\n\"2\" -3 0.004\n",
        "\ta\tb\n0\t1.5\t20\n1\t-3\t0.004\n",
        "#,a,b\n1,1.5,20\n2,-3,0.004\n",
        ",a,b\n,1.5,20\n,-3,0.004\n",
        "name,a,b\n\"x, \"\"1\"\"\n2\",1.5,20\n#2,-3,0.004\n",
        "design 1\t1.5\t20\ndesign 2\t-3\t0.004\n",
        "p 1.5 20\nq -3 0.004\n",
        "f1,f2,g1,x1\n1.5,20,0,7\n-3,0.004,0,8\n",
        "[[1.5, 20], [-3, 4e-3]]",
        "[\n [\n  1.5,\n  20\n ],\n [-3, 0.004]\n]\n",
        "[1.5, 20]\n[-3, 0.004]\n",
        "[{\"a\": 1.5, \"b\": 20}, {\"b\": 0.004, \"\\u0061\": -3}]",
        "# Problem = P\n# Variables = 2\n# Objectives = 2\n//NFE=100\n0,1,2 7 1.5 20\n2,1,0 8 -3 0.004\n#\n",
        MoeaFive + "//NFE=1\n7 1.5 20 0.0\n8 -3 0.004 0.0\n#\n",
        "# Variables = 30\n# Objectives = 2\n1.5 20\n-3 0.004\n#\n",
    ];

    private readonly Sandbox box = new();
    private readonly List<string> notes = [];

    public void Dispose() => box.Dispose();

    [SetUp]
    public void ForgetNotes() => notes.Clear();

    [TestCaseSource(nameof(Forms))]
    public void Each_form_gives_the_points_of_the_clean_file(string text) =>
        Assert.That(Show(Read(text)), Is.EqualTo(Clean));

    [Test]
    public void Any_encoding_is_read_packed_or_not(
        [Values(65001, 1200, 1201, 12000, 1252)] int page,
        [Values] bool marked,
        [Values] bool packed
    )
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page);
        byte[] bytes =
        [
            .. marked || page == 12000 ? encoding.GetPreamble() : [],
            .. encoding.GetBytes("Größe;€\r\n1,5;20\r\n-3;0,004"),
        ];
        PointFile file = Read(packed ? Packed(bytes) : bytes);
        Assert.That((Show(file), string.Join(' ', file.Names!)), Is.EqualTo((Clean, "Größe €")));
    }

    [Test]
    public void Characters_and_line_ends_survive_the_ends_of_blocks()
    {
        PointFile file = Read(string.Concat(Enumerable.Range(0, 30_000).Select(i => $"\"€\",\u2212{i},1\r\n")));
        Assert.That(file.Sets.Single().ToRows().Select(row => -row[0]), Is.EqualTo(Enumerable.Range(0, 30_000)));
    }

    [TestCase("# run 1\n1 2\n\n\n3 4\n# run 3\n5 6\n")]
    [TestCase("#\n1 2\n#\n3 4\n#\n5 6\n#\n")]
    [TestCase("a b\n1 2\n#\n3 4\n#\n5 6\n")]
    [TestCase("[[[1, 2]], [[3, 4]], [[5, 6]]]")]
    [TestCase("# Variables = 1\n# Objectives = 2\n//NFE=1\n9 1 2\n#\n//NFE=2\n9 3 4\n#\n9 5 6\n#\n")]
    public void Sets_are_kept_apart(string text) => Assert.That(Show(Read(text)), Is.EqualTo("1 2 / 3 4 / 5 6"));

    [Test]
    public void A_result_file_says_which_objectives_are_maximised() =>
        Assert.That(Read(MoeaFive + "7 1 2 0\n#\n").Maximized, Is.EqualTo(new[] { false, true }));

    [TestCase("1,234;5\n", ',', "1.234 5")]
    [TestCase("1,234;5\n", '.', "1234 5")]
    [TestCase("1.234;2,5\n", ',', "1234 2.5")]
    [TestCase("1,234;2,5\n", null, "1.234 2.5")]
    [TestCase("1.234;1.000,5\n", null, "1234 1000.5")]
    [TestCase("\"1,234\",\"1,000.5\"\n", null, "1234 1000.5")]
    [TestCase("1 234,5;2\n", null, "1234.5 2")]
    [TestCase("1 234\n", null, "1 234")]
    [TestCase("1,234\n", null, "1 234")]
    [TestCase("1 inf\n", null, "1 Infinity")]
    public void The_flag_or_the_other_cells_settle_a_number(string text, char? mark, string expected) =>
        Assert.That(Show(Read(text, new() { DecimalMark = mark })), Is.EqualTo(expected));

    [TestCase("1,234;5\n2;3\n", ":1: .*'1,234'.*--decimal comma")]
    [TestCase("1,234\t2.5\n", "--decimal")]
    [TestCase("1.234;2,5\n", "--decimal")]
    [TestCase("1.5;2.5\n1,5;3\n", ":2: .*one way")]
    [TestCase("1 2x\n3 4\n5 6\n", ":1: column 2")]
    [TestCase("l,2\n3,4\n5,6\n", ":1: column 1")]
    [TestCase("a,b\n1,2\n3,O.4\n", ":3: column 2 \\('b'\\)")]
    [TestCase("1 two\n", ":1: column 2")]
    [TestCase("1\n2 3\n4 5\n", ":2: ")]
    [TestCase("a 1\nb 2 3\nc 4 5\n", ":2: ")]
    [TestCase("NA NA\n1 2\n", ":1: column 1")]
    [TestCase("1,2\n#N/A,3\n", ":2: column 1")]
    [TestCase("a,b\n1,\n2,3\n", ":2: .*nothing")]
    [TestCase("a,b,c\n1,2,5 kg\n2,1,6 kg\n", ":2: column 3")]
    [TestCase("a,b\n1,5,2\n3,5,4\n", ":2: .*quotes")]
    [TestCase("run,a,b\n1,1,2\n", "--columns")]
    [TestCase("1 2\n3 nan\n", ":2: column 2")]
    [TestCase("1 2\n-Inf 1\n", ":2: column 1.*infinitely good")]
    [TestCase("1,2\n\"3,4\n", ":2: a quote")]
    [TestCase("[[1, 2],\n[3, 4]", ":2: the JSON ends early")]
    [TestCase("[[1, 2],\n[3, null]]", ":2: column 2")]
    [TestCase("# Variables = 2\n# Objectives = 2\n1 2 3\n", "declare")]
    [TestCase("a,b\n", "no points")]
    [TestCase("PK\u0003\u0004", "workbook")]
    public void What_could_be_misread_is_refused(string text, string message) =>
        Assert.That(() => Read(text), Throws.TypeOf<InputException>().With.Message.Match(message));

    [TestCase("name,a,b\nx,1,2\ny,2,1\n", "left out 'name'")]
    [TestCase("mass,cost,width\n1,2,3\n", "all of 'mass', 'cost', 'width'")]
    [TestCase("0,1\n0.5,0.25\n", "--header yes")]
    [TestCase("A long title\n1 2\n", "'A long title'")]
    [TestCase("1.234;2.345\n", "--decimal comma")]
    public void What_is_assumed_gets_a_note(string text, string note)
    {
        Read(text);
        Assert.That(notes, Has.One.Contains(note));
    }

    [Test]
    public void A_header_of_numbers_can_be_declared() =>
        Assert.That(Show(Read("0,1\n2,3\n", new() { HasHeader = true })), Is.EqualTo("2 3"));

    [Test]
    public void A_number_far_down_a_label_column_is_refused() =>
        Assert.That(
            () => Read(string.Concat(Enumerable.Repeat("x,1,2\n", 500)) + "3,1,2\n"),
            Throws.TypeOf<InputException>().With.Message.Contains(":501:")
        );

    [Test]
    public void An_endless_line_is_refused() =>
        Assert.That(
            () => Read(Packed(Encoding.ASCII.GetBytes(new string('1', 34_000_000)))),
            Throws.TypeOf<InputException>().With.Message.Contains("32 MiB")
        );

    [Test]
    public void A_packed_file_that_is_cut_short_is_refused() =>
        box.Run("hv", Save(Packed("1 2\n3 4\n"u8.ToArray())[..^6])).Refused("cut short");

    [Test]
    public void A_front_in_its_results_folder_needs_no_flags()
    {
        box.Write("a.yaml", "algorithms: nsga2\nproblems: zdt1\nevaluations: 100\nindicators: hv");
        box.Run("run", "a.yaml", "--out", "out").Succeeded();
        string manifest = box.Read("out/manifest.json");
        box.Write("out/manifest.json", manifest.Replace("minimize", "maximize"));
        PointFile file = PointFileReader.Read(box.PathOf("out/fronts/zdt1.csv"), new(), new() { Note = notes.Add });
        Assert.That(
            (string.Join(' ', file.Names!), file.Maximized.All(up => up), notes.Count),
            Is.EqualTo(("f1 f2", true, 0))
        );
    }

    [TestCase("Designs\n;cost;metal;WIDTH\n0;9;cast iron;1,5\n")]
    [TestCase("1.5,cast iron\n")]
    [TestCase("width,metal\nmm,-\n1.5,cast iron\n")]
    [TestCase("```csv\nwidth,metal\n1.5,cast iron\n```\n")]
    [TestCase("[[1.5, \"cast iron\"]]")]
    public void Designs_are_read_in_the_same_forms(string text) =>
        Assert.That(
            DesignFile.Read(Save(Encoding.UTF8.GetBytes(text)), Space()),
            Is.EqualTo(new[] { new[] { 1.5, 1 } })
        );

    [Test]
    public void A_mistyped_first_design_is_not_taken_for_units()
    {
        string path = Save("width,metal\nwide,cast iron\n1.5,cast iron\n"u8.ToArray());
        Assert.That(() => DesignFile.Read(path, Space()), Throws.Exception.Message.Contains(":2: 'width' is 'wide'"));
    }

    [Test]
    public void Any_bytes_give_a_result_or_a_refusal()
    {
        string[] pieces =
        [
            .. "\n\n\r,,;\t \"#[]{}:\\.-01\0é".Select(c => $"{c}"),
            "//",
            "sep=",
            "nan",
            "1,234",
            "width",
            "x1",
            "\"\"",
            "NA",
        ];
        int results = 0;
        for (uint seed = 0; seed < 4000; seed++)
        {
            var random = new PCG(1, seed * 0x9E3779B97F4A7C15);
            string text = seed % 4 == 0 ? "" : Forms[random.Next((uint)Forms.Length)];
            for (uint edits = 1 + random.Next(text == "" ? 12u : 4); edits > 0; edits--)
            {
                int at = (int)random.Next((uint)text.Length + 1);
                text = text.Remove(at, Math.Min(text.Length - at, (int)random.Next(3)))
                    .Insert(at, pieces[random.Next((uint)pieces.Length)]);
            }
            byte[] bytes = seed % 7 == 0 ? Packed(Encoding.UTF8.GetBytes(text)) : Encoding.UTF8.GetBytes(text);
            if (seed % 5 == 0 && bytes.Length > 0)
                bytes[random.Next((uint)bytes.Length)] = (byte)random.Next(256);
            string path = Save(bytes);
            var options = new TableOptions
            {
                HasHeader = seed % 11 == 0 ? seed % 2 == 0 : null,
                IsDialogue = seed % 3 == 0,
            };
            Try(() => PointFileReader.Read(path, new(), options));
            Try(() =>
                seed % 2 == 0
                    ? Picker.Pick(FrontTable.Read(path, new(), options), [], null)
                    : DesignFile.Rows(path, Space(), options).ToArray()
            );

            void Try(Func<object> read)
            {
                try
                {
                    read();
                    results++;
                }
                catch (Exception error)
                {
                    Assert.That(error, Is.TypeOf<InputException>(), $"seed {seed}: {text}");
                }
            }
        }
        Assert.That(results, Is.GreaterThan(200));
    }

    private static DesignSpace Space() => new Plate().Space;

    private static string Show(PointFile file) =>
        string.Join(" / ", file.Sets.Select(set => string.Join('|', set.ToRows().Select(row => Numbers.Join(row)))));

    private static byte[] Packed(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
            gzip.Write(bytes);
        return packed.ToArray();
    }

    private string Save(byte[] bytes)
    {
        File.Delete(box.PathOf("points"));
        File.WriteAllBytes(box.PathOf("points"), bytes);
        return box.PathOf("points");
    }

    private PointFile Read(string text, TableOptions? options = null) => Read(Encoding.UTF8.GetBytes(text), options);

    private PointFile Read(byte[] bytes, TableOptions? options = null) =>
        PointFileReader.Read(Save(bytes), new(), (options ?? new()) with { HasFlags = true, Note = notes.Add });

    private sealed class Plate()
        : Problem(
            [Variable.Real("width", 0, 30), Variable.Choice("metal", "tin", "cast iron")],
            [Objective.Minimize("mass"), Objective.Minimize("cost")]
        )
    {
        public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints) =>
            x.CopyTo(objectives);
    }
}
