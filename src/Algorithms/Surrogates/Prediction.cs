namespace MoeaKit.Algorithms;

/// <summary>
/// What a result is expected to be. It should lie from <see cref="Low"/> to <see cref="High"/> nine times in ten.
/// </summary>
internal readonly record struct Prediction(double Median, double Low, double High);
