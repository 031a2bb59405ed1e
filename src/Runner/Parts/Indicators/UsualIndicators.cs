namespace MoeaKit.Runner.Parts;

/// <summary>The indicators that score a front where the user names none.</summary>
internal static class UsualIndicators
{
    public static string[] For(int objectives, bool hasTrueFront)
    {
        List<string> names = ["hv"];
        if (hasTrueFront)
            names.Add("igd-plus");
        if (objectives == 1)
            names.Add("best");
        return [.. names];
    }
}
