using System.Globalization;

namespace MoeaKit.Benchmarks.Reporting;

/// <summary>A measured number, shown to two significant digits.</summary>
internal sealed record Figure(double Value, Bound Bound = Bound.Exact)
{
    private bool IsLoss { get; init; }

    /// <summary>The same ratio, in bold if it is below 1.</summary>
    public Figure MarkingLoss() => this with { IsLoss = Value < 1 && Bound is Bound.Exact or Bound.Under };

    public override string ToString()
    {
        if (Bound == Bound.Unknown)
            return "both stopped";
        if (Value == 0)
            return "0";

        int exponent = (int)Math.Floor(Math.Log10(Value)) - 1;
        double unit = Math.Pow(10, exponent);
        (string prefix, double digits) = Bound switch
        {
            Bound.Over => ("over ", Math.Floor(Value / unit)),
            Bound.Under => ("under ", Math.Ceiling(Value / unit)),
            _ => ("", Math.Round(Value / unit)),
        };
        string text = prefix + (digits * unit).ToString($"N{Math.Max(0, -exponent)}", CultureInfo.InvariantCulture);
        return IsLoss ? $"**{text}**" : text;
    }
}
