namespace MoeaKit.Runner.Files;

/// <summary>
/// A value for a column, counted from 0. A number is written as <see cref="Numbers"/> writes it.
/// </summary>
internal sealed record NewCell(int Column, string Text, bool IsNumber);
