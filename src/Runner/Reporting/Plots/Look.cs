namespace MoeaKit.Runner.Reporting;

/// <summary>
/// How marks look. Shape and dash repeat what the colour says, for print in grey and for more algorithms than there are
/// colours.
/// </summary>
internal sealed record Look(string Color, Shape Shape = Shape.Circle, Dash Dash = Dash.Solid)
{
    public static readonly Look Ink = new("#222222");
    public static readonly Look Frame = new("#777777");
    public static readonly Look Grid = new("#e4e4e4");
    public static readonly Look Truth = new("#b4b4b4");

    // M. Okabe and K. Ito, "Color Universal Design", without the yellow, which is faint on white.
    private static readonly string[] Colors =
    [
        "#0072b2",
        "#d55e00",
        "#009e73",
        "#cc79a7",
        "#e69f00",
        "#56b4e9",
        "#000000",
    ];

    /// <summary>The look of the experiment's algorithm with this index, from 0. The first 28 all differ.</summary>
    public static Look OfAlgorithm(int index) =>
        new(Colors[index % Colors.Length], (Shape)(index % 4), (Dash)(index / Colors.Length % 4));
}

internal enum Shape
{
    Circle,
    Square,
    Triangle,
    Diamond,
}

internal enum Dash
{
    Solid,
    Dash,
    Dot,
    DashDot,
}
