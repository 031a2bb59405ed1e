using MoeaKit.Indicators;

PointSet points = PointSet.From([
    [1, 8, 7],
    [2, 6, 3],
    [4, 5, 8],
    [5, 2, 5],
    [7, 3, 2],
    [10, 1, 9],
]);
double[] reference = [12, 12, 12];

Console.WriteLine($"Hypervolume: {Hypervolume.Of(points, reference)}");
Console.WriteLine($"Contributions: {string.Join(", ", Hypervolume.Contributions(points, reference))}");
Console.WriteLine($"Least contributor: index {Hypervolume.LeastContributor(points, reference).Index}");
Console.WriteLine($"Three to keep: {string.Join(", ", Hypervolume.SelectSubset(points, reference, count: 3))}");
