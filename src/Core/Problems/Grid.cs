namespace MoeaKit.Core;

/// <summary>The ascending values that a variable may take. Their positions, counted from 0, are its levels.</summary>
internal abstract class Grid
{
    /// <summary>The value at a level that the grid has.</summary>
    public abstract double ValueAt(double level);

    /// <summary>The level of the nearest value, for a number between the least and the greatest.</summary>
    public abstract double LevelOf(double value);
}
