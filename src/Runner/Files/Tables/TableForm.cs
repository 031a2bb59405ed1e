namespace MoeaKit.Runner.Files;

/// <summary>How a table is written, which rows that are added to it must follow.</summary>
/// <param name="Width">How many columns it has.</param>
/// <param name="Separator">A space stands for any run of white space.</param>
/// <param name="DecimalMark">Null if no number shows it.</param>
/// <param name="Sheet">The sheet's name, in a workbook.</param>
internal sealed record TableForm(int Width, char Separator, char? DecimalMark, string? Sheet);
