namespace MoeaKit.Runner.Tests;

public sealed class TableFlagTests : IDisposable
{
    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [TestCase("1,500;2,000\n2,000;1,500\n", "-r 3,3 --decimal comma", 2)]
    [TestCase("1,500;2,000\n2,000;1,500\n", "-r 3000,3000 --decimal point --separator semicolon", 2e6)]
    [TestCase("0,1\n1,2\n2,1\n", "-r 3,3 --header yes", 3)]
    [TestCase("0,1\n1,2\n2,1\n", "-r 3,3 --header false", 6)]
    public void A_flag_settles_what_the_file_leaves_open(string text, string flags, double volume) =>
        Assert.That(box.Pipe(text, ["hv", .. flags.Split(' ')]).Succeeded().Numbers.Single(), Is.EqualTo(volume));

    [Test]
    public void A_reference_with_decimal_commas_is_not_cut_into_more_numbers()
    {
        box.Write("points.txt", "0 0 0 0\n");
        box.Run("hv", "points.txt", "-r", "2,5 3,5").Refused("'2,5' could be one number or two");
    }

    [Test]
    public void Pick_takes_either_spelling_of_maximize() =>
        Assert.That(
            box.Pipe("a,b\n1,1\n2,1\n", "pick", "-", "--maximise", "a").Succeeded().Out,
            Does.StartWith("a  2")
        );
}
