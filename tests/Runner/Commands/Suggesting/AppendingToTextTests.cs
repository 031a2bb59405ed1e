using System.Text;
using MoeaKit.Runner.Commands;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Tests;

public sealed class AppendingToTextTests : IDisposable
{
    private const string Header = "bake,resin,cost,hardness\n";
    private const string Trial = "150,epoxy,12.5,61\n";

    private readonly Sandbox box = new();

    private string Trials => box.PathOf("trials.csv");

    public void Dispose() => box.Dispose();

    [TestCase(Header + Trial + "@", "1.125,epoxy,,\n")]
    [TestCase(Header + "150,epoxy,12.5,61@", "\n1.125,epoxy,,\n")]
    [TestCase(Header + Trial + "@\n\n# end\nOven replaced in May\n", "1.125,epoxy,,\n")]
    [TestCase(Header + "°C,,€,\n@", "1.125,epoxy,,\n")]
    [TestCase("May\r\n\r\nbake;resin;cost;hardness\r\n150;epoxy;12,5;61\r\n@", "1,1250;epoxy;;\r\n")]
    [TestCase("bake;resin;cost;hardness\r@", "1,1250;epoxy;;\r")]
    [TestCase("sep=;\nbake;resin;cost;hardness\n150;epoxy;12.5;61\n@", "1.1250;epoxy;;\n")]
    [TestCase(Header + "150,epoxy,\"12,5\",61\n@", "\"1,1250\",epoxy,,\n")]
    [TestCase("Cost (€)\tnote\tResin\thardness\tBAKE\n1\t\"two\nlines\"\tepoxy\t2\t3\n@", "\t\tepoxy\t\t1.125\n")]
    [TestCase("cost hardness bake resin\n1 2 3 epoxy\n@", "\"\" \"\" 1.125 epoxy\n")]
    [TestCase("bake,resin,cost,hardness,,best,12.5,\n150,epoxy,12.5,61,,,,x\n@", "1.125,epoxy,,,,,,\n")]
    [TestCase("trial," + Header + "#1," + Trial + "#2,160,epoxy,,\n@", ",1.125,epoxy,,\n")]
    public void A_row_is_written_as_the_others_are_and_reads_back(string textWithPlace, string added)
    {
        box.Write("trials.csv", textWithPlace.Replace("@", ""));
        int line = Coating.Append(Trials, [1.125, 0]).Single();
        Assert.That(box.Read("trials.csv"), Is.EqualTo(textWithPlace.Replace("@", added)));
        Reading.LabTrial last = Coating.Read(Trials).Trials[^1];
        Assert.That(last.Design, Is.EqualTo(new[] { 1.125, 0 }));
        Assert.That((last.IsOut, last.Place.Line), Is.EqualTo((true, line)));
    }

    [Test]
    public void Rows_that_are_numbered_in_advance_are_filled_in()
    {
        box.Write("trials.csv", $"no,{Header}1,{Trial}\"2, a\",,,,\n,,,,");
        Coating.Append(Trials, [10, 0], [20, 1], [30, 3]);
        Assert.That(
            box.Read("trials.csv"),
            Is.EqualTo($"no,{Header}1,{Trial}\"2, a\",10,epoxy,,\n,20,\"crème, 2K\",,\n,30,'=odd,,\n")
        );
        Assert.That(Coating.Read(Trials).Trials.Select(trial => trial.Design[1]), Is.EqualTo(new[] { 0, 0, 1, 3 }));
    }

    [TestCase(65001, true), TestCase(65001, false), TestCase(1200, true), TestCase(1200, false)]
    [TestCase(1201, true), TestCase(12000, true), TestCase(1252, false)]
    public void The_encoding_is_kept(int codePage, bool hasMark)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        byte[] before = [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes($"Prüfung €\n{Header}{Trial}")];
        File.WriteAllBytes(Trials, before);
        Coating.Append(Trials, [20, 1]);
        Assert.That(File.ReadAllBytes(Trials), Is.EqualTo(before.Concat(encoding.GetBytes("20,\"crème, 2K\",,\n"))));
    }

    [Test]
    public void A_value_that_the_encoding_lacks_is_refused()
    {
        File.WriteAllText(Trials, $"Prüfung\n{Header}{Trial}", Encoding.Latin1);
        AssertRefused(() => Coating.Append(Trials, [20, 2]), "cannot hold '水性'");
    }

    [Test]
    public void Json_is_refused()
    {
        box.Write("trials.csv", """[{"bake": 150, "resin": "epoxy", "cost": 1, "hardness": 2}]""");
        AssertRefused(() => Coating.Append(Trials, [20, 0]), "Save it as CSV");
    }

    [TestCase("trials.ods"), TestCase("trials.XLS")]
    public void Text_is_not_saved_under_the_name_of_another_format(string name)
    {
        Assert.That(() => Coating.Append(box.PathOf(name), [20, 0]), Throws.TypeOf<InputException>());
        Assert.That(Directory.GetFiles(box.Root), Is.Empty);
    }

    [TestCase("~$trials.csv"), TestCase(".~lock.trials.csv#")]
    public void A_file_that_a_spreadsheet_has_locked_is_left_alone(string lockFile)
    {
        box.Write("trials.csv", Header);
        GuardedFile openedSince = new(Trials);
        box.Write(lockFile, "");
        AssertRefused(() => Coating.Append(Trials, [20, 0]), lockFile);
        AssertRefused(() => openedSince.Replace([1]), "open in a spreadsheet");
    }

    [Test]
    public void A_file_that_another_program_holds_is_left_alone()
    {
        box.Write("trials.csv", Header);
        using FileStream held = new(Trials, FileMode.Open, FileAccess.Read, FileShare.Read);
        AssertRefused(() => Coating.Append(Trials, [20, 0]), "open in a spreadsheet");
    }

    [Test]
    public void A_result_that_is_saved_meanwhile_is_not_lost()
    {
        box.Write("trials.csv", Header);
        GuardedFile file = new(Trials);
        box.Write("trials.csv", Header + Trial);
        AssertRefused(() => file.Replace([1]), "it changed");
    }

    [Test]
    [Platform(Exclude = "Win")]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public void A_link_stays_a_link_and_a_private_file_stays_private()
    {
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        box.Write("shared/real.csv", Header);
        File.SetUnixFileMode(box.PathOf("shared/real.csv"), Private);
        File.CreateSymbolicLink(Trials, "shared/real.csv");
        Coating.Append(Trials, [20, 0]);
        Assert.That(box.Read("shared/real.csv"), Is.EqualTo(Header + "20,epoxy,,\n"));
        Assert.That(File.GetUnixFileMode(box.PathOf("shared/real.csv")), Is.EqualTo(Private));
    }

    private void AssertRefused(Action append, string message)
    {
        byte[] before = File.ReadAllBytes(Trials);
        string[] files = Directory.GetFiles(box.Root);
        Assert.That(append, Throws.TypeOf<InputException>().With.Message.Contains(message));
        Assert.That(File.ReadAllBytes(Trials), Is.EqualTo(before));
        Assert.That(Directory.GetFiles(box.Root), Is.EquivalentTo(files));
    }
}
