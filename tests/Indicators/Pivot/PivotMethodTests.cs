using MoeaKit.Indicators.Methods;
using MoeaKit.Indicators.Pivot;
using MoeaKit.Indicators.Tests.Oracles;

namespace MoeaKit.Indicators.Tests.Pivot;

public class PivotMethodTests
{
    private static readonly PivotMethod Auto = new();

    [TestCase(1, 4, 40, 150)]
    [TestCase(5, 8, 28, 100)]
    [TestCase(9, 16, 15, 30)]
    [TestCase(17, 64, 12, 12)]
    public void Awkward_sets_match_the_exact_oracle(
        int minObjectives,
        int maxObjectives,
        int maxPoints,
        int iterations
    ) => AwkwardSets.Of(minObjectives, maxObjectives, maxPoints).Check(iterations, set => AssertExact(Auto, set));

    [Test]
    public void Every_register_width_matches_the_exact_oracle_on_any_processor() =>
        AwkwardSets
            .Of(4, 8, 24)
            .Check(30, set =>
            {
                AssertExact(PackedMethod<Pair<Pair<Pair<Lanes1>>>, Pair<Lanes1>>.Instance, set);
                AssertExact(PackedMethod<Pair<Pair<Lanes2>>, Lanes2>.Instance, set);
                AssertExact(PackedMethod<Pair<Lanes4>, Lanes4>.Instance, set);
                AssertExact(PackedMethod<Triple<Lanes4>, Lanes4>.Instance, set);
                AssertExact(PackedMethod<Triple<Lanes8>, Lanes8>.Instance, set);
                AssertExact(PackedMethod<Lanes8, Lanes8>.Instance, set);
            });

    [Test]
    public void Near_duplicates_keep_the_digits_of_their_contributions(
        [Values(4, 7, 12, 64)] int objectives,
        [Values(1e-4, 1e-8, 1e-12)] double gap
    )
    {
        var random = new Random(objectives);
        double[][] centres = Sphere(3, objectives, random);
        double[][] rows =
        [
            .. Enumerable.Range(0, 9).Select(i => centres[i % 3].Select(x => x + gap * random.NextDouble()).ToArray()),
        ];
        AssertExact(Auto, new AwkwardSet(rows, Same(1000, objectives)));
    }

    [Test]
    public void The_first_of_mirrored_points_is_the_least_contributor(
        [Values(4, 5, 7, 11)] int objectives,
        [Range(1, 5)] int seed
    )
    {
        double[][] originals = Sphere(3, objectives, new Random(seed));
        double[][] rows =
        [
            .. originals.SelectMany(row =>
                Enumerable.Range(0, objectives).Select(turn => row[turn..].Concat(row[..turn]).ToArray())
            ),
        ];
        Job job = JobOf(rows, Same(1.1, objectives));

        Contributor least = Auto.LeastContributor(job);

        Assert.That(least.Index % objectives, Is.Zero);
        Assert.That(least, Is.EqualTo(FirstLeast(Contributions(Auto, job))));
    }

    [Test]
    public void Rough_passes_change_neither_the_least_contributor_nor_its_ties(
        [Values(7, 9, 10)] int objectives,
        [Values(1, 3)] int threads,
        [Range(1, 4)] int seed
    )
    {
        // Each point has a mirror image, so every contribution ties with another.
        double[][] rows =
        [
            .. Sphere(60, objectives, new Random(seed)).SelectMany(row => new[] { row, [row[1], row[0], .. row[2..]] }),
        ];
        Job job = new(
            PointSet.From(rows).Values,
            Same(1, objectives),
            new HypervolumeOptions { Threads = threads },
            default
        );

        Contributor least = Auto.LeastContributor(job);

        Assert.That(least, Is.EqualTo(FirstLeast(Contributions(Auto, job))));
        Assert.That(least.Index % 2, Is.Zero);
    }

    [Test]
    public void A_long_contribution_has_the_same_bits_alone_and_shared()
    {
        Job job = JobOf(Sphere(150, 14, new Random(1)), Same(1.1, 14));
        using var set = new PackedSet<Pair<Pair<Lanes4>>>(job);
        var scheduler = new Scheduler<Pair<Pair<Lanes4>>, Lanes4>(set, null, threads: 3, default);
        double none = double.PositiveInfinity;
        double start = scheduler.Split.StartContribution(0, ref none);
        Assert.That(scheduler.Split.IsFinished, Is.False);

        double shared = new Pieces<Pair<Pair<Lanes4>>, Lanes4, Uncovered>(ref scheduler.Split, start).Share(
            ref scheduler
        );

        Assert.That(shared, Is.EqualTo(scheduler.Split.Contribution(0)));
        Assert.That(
            scheduler.Split.Contribution(0, limit: (start + shared) / 2),
            Is.GreaterThan((start + shared) / 2).And.LessThan(shared)
        );
        // The point's box, less what the others cover of it.
        double[][] rows = PointSet.From(job.Values, 14).ToRows();
        double covered = Auto.Volume(
            JobOf([.. rows[1..].Select(row => row.Zip(rows[0], Math.Max).ToArray())], Same(1.1, 14))
        );
        Assert.That(
            shared,
            Is.EqualTo(rows[0].Aggregate(1.0, (box, x) => box * (1.1 - x)) - covered).Within(1e-12 * covered)
        );
        scheduler.Dispose();
    }

    [Test]
    public void A_rough_contribution_is_a_lower_bound_that_becomes_exact([Range(0, 4)] int index)
    {
        using var set = new PackedSet<Pair<Lanes4>>(JobOf(Sphere(300, 8, new Random(1)), Same(1, 8)));
        using var split = new PivotSplit<Pair<Lanes4>, Lanes4>(set, default);
        double exact = split.Contribution(index);

        (double volume, bool isWhole) = split.RoughContribution(index, 1e-5 * exact, double.PositiveInfinity);

        Assert.That(isWhole, Is.False);
        Assert.That(volume / exact, Is.GreaterThan(0.5).And.LessThan(1));
        Assert.That(split.RoughContribution(index, double.Epsilon, double.PositiveInfinity), Is.EqualTo((exact, true)));
    }

    [TestCase(3000, 4)]
    [TestCase(500, 7)]
    [TestCase(60, 12)]
    public void Threads_change_no_bit_and_progress_only_rises(int count, int objectives)
    {
        PointSet points = PointSet.From(Sphere(count, objectives, new Random(count)));
        var reports = new Reports();
        Job alone = new(points.Values, Same(1.1, objectives), new HypervolumeOptions(), default);
        Job shared = new(
            points.Values,
            alone.Reference,
            new HypervolumeOptions { Threads = 3, Progress = reports },
            default
        );

        double[] contributions = Contributions(Auto, shared);
        Assert.That(reports, Is.Ordered.And.Unique.And.Contains(1.0));
        Assert.That(contributions, Is.EqualTo(Contributions(Auto, alone)));
        Assert.That(Auto.Volume(shared), Is.EqualTo(Auto.Volume(alone)));
        Assert.That(Auto.LeastContributor(shared), Is.EqualTo(FirstLeast(contributions)));
    }

    [Test]
    public void Pieces_and_the_tree_agree_with_one_plain_pass(
        [Values(4, 8)] int objectives,
        [Values(16, 1e9)] double grid
    )
    {
        double[][] rows =
        [
            .. Sphere(450, objectives, new Random(2))
                .Select(row => row.Select(x => Math.Round(x * grid) / grid).ToArray()),
        ];
        Job job = JobOf(rows, Same(1.1, objectives));
        using var set = new PackedSet<Pair<Lanes4>>(job);
        using var plain = new PivotSplit<Pair<Lanes4>, Lanes4>(set, default);

        double[] contributions = Contributions(Auto, job);
        Assert.That(Auto.Volume(job), Is.EqualTo(plain.Volume()).Within(1e-10).Percent);
        Assert.That(Auto.LeastContributor(job), Is.EqualTo(FirstLeast(contributions)));
        for (int i = 0; i < rows.Length; i += 3)
            Assert.That(plain.Contribution(i), Is.EqualTo(contributions[i]).Within(1e-9 * contributions[i]));
    }

    [Test]
    public void Cancelling_threads_throws_a_plain_exception([Values] bool volume)
    {
        PointSet points = PointSet.From(Sphere(400, 9, new Random(1)));
        using var source = new CancellationTokenSource();
        var options = new HypervolumeOptions { Threads = 2, Progress = new Reports(source) };

        Assert.Throws<OperationCanceledException>(() =>
        {
            Job job = new(points.Values, Same(1.1, 9), options, source.Token);
            _ = volume ? Auto.Volume(job) : Contributions(Auto, job)[0];
        });
    }

    [Test]
    public void Copies_and_dominated_points_leave_a_wide_set_easy()
    {
        var random = new Random(1);
        double[][] front = Sphere(10, 64, random);
        double[][] rows =
        [
            .. Enumerable
                .Range(0, 3000)
                .Select(i => front[i % 10].Select(x => i < 1000 ? x + 0.01 * random.NextDouble() : x).ToArray()),
        ];
        double[] reference = Same(1.1, 64);

        Assert.That(
            Auto.Volume(JobOf(rows, reference)),
            Is.EqualTo(ExactOracle.Volume(front, reference)).Within(1e-10).Percent
        );
        Assert.That(Contributions(Auto, JobOf(rows, reference)), Is.All.Zero);
    }

    [Test]
    public void A_curve_of_100000_points_needs_no_deep_stack([Values] bool bent)
    {
        const int N = 100_000;
        double[][] rows = [.. Enumerable.Range(0, N).Select(i => new double[] { i, i, i, i, N - 1 - i })];
        // A dominated point off the curve adds nothing, but makes the method split the set.
        if (bent)
            rows = [.. rows, [1, 2, 3, 4, N - 1]];
        double volume = 0;
        var thread = new Thread(() => volume = Auto.Volume(JobOf(rows, Same(N, 5))), maxStackSize: 256 * 1024);
        thread.Start();
        thread.Join();

        // Each unit slice of the last objective is a hypercube, so the volume is the sum of the first N fourth powers.
        Assert.That(
            volume,
            Is.EqualTo(N * (N + 1.0) * (2.0 * N + 1) * (3.0 * N * N + 3.0 * N - 1) / 30).Within(1e-10).Percent
        );
    }

    [Test]
    public void Monotone_curves_match_the_exact_oracle([Values(1, 2, 4, 7, 64)] int objectives, [Range(1, 4)] int seed)
    {
        var random = new Random(seed);
        double[] steps = [0, 1e-12, 0.01, 0.03];
        double[] signs = random.GetItems([-1.0, 1.0], objectives);
        double[] point = Same(0.1, objectives);
        double[][] rows = new double[24][];
        for (int i = 0; i < rows.Length; i++)
            rows[i] = point = [.. point.Zip(signs, (x, sign) => x + sign * steps[random.Next(steps.Length)])];
        random.Shuffle(rows);
        var set = new AwkwardSet(rows, Same(1, objectives));

        Assert.That(MonotoneCurve.Through(JobOf(rows, set.Reference)), Is.Not.Null);
        AssertExact(Auto, set);
    }

    [Test]
    public void A_curve_with_one_point_astray_is_still_exact([Range(0, 19)] int astray)
    {
        double[][] rows =
        [
            .. Enumerable.Range(0, 20).Select(i => 7 * i % 20).Select(t => new double[] { t, 20 - t, 2 * t, 20 - t }),
        ];
        rows[astray][3] -= 1.5;
        AssertExact(Auto, new AwkwardSet(rows, Same(50, 4)));
    }

    [Test]
    public void Large_leaves_of_near_duplicates_keep_their_digits()
    {
        var random = new Random(1);
        double[][] centres = Sphere(2, 32, random);
        double[][] rows =
        [
            .. Enumerable
                .Range(0, 14)
                .Select(i => centres[i % 2].Select(x => x + 1e-12 * random.NextDouble()).ToArray()),
        ];
        AssertExact(Auto, new AwkwardSet(rows, Same(1.1, 32)));
    }

    [Test]
    public void Lopsided_cuts_are_measured_exactly()
    {
        // Volumes fall steeply along the curve, so each pivot is an end point and the open boxes pile up.
        double[][] rows =
        [
            .. Enumerable
                .Range(0, 60)
                .Select(i => new[] { -Math.ScaleB(1, -8 * i), -Math.ScaleB(1, i), -1 - i % 2, -1 - i % 3 }),
        ];
        AssertExact(Auto, new AwkwardSet(rows, Same(0, 4)));
    }

    [Test]
    public void Repeated_small_calls_allocate_next_to_nothing()
    {
        Job job = JobOf(Sphere(40, 6, new Random(1)), Same(1.1, 6));
        double[] contributions = new double[job.Count];
        long before = 0;
        for (int round = 0; round <= 100; round++)
        {
            if (round == 1)
                before = GC.GetAllocatedBytesForCurrentThread();
            Auto.Volume(job);
            Auto.Contributions(job, contributions);
            Auto.LeastContributor(job);
        }
        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.LessThan(100 * 1000));
    }

    [Test]
    public void Cancelling_ends_a_job_that_would_never_finish([Values("volume", "contributions", "least")] string task)
    {
        double[][] rows = Sphere(500, 30, new Random(1));
        using var source = new CancellationTokenSource(TimeSpan.FromMilliseconds(30));
        Assert.Throws<OperationCanceledException>(() =>
        {
            Job job = JobOf(rows, Same(1.1, 30), source.Token);
            if (task == "volume")
                Auto.Volume(job);
            else if (task == "least")
                Auto.LeastContributor(job);
            else
                Contributions(Auto, job);
        });
    }

    private static void AssertExact(Method method, AwkwardSet set)
    {
        Job job = JobOf(set.Rows, set.Reference);
        double[] expected = ExactOracle.Contributions(set.Rows, set.Reference);
        double[] actual = Contributions(method, job);
        Assert.That(method.Volume(job), Is.EqualTo(ExactOracle.Volume(set.Rows, set.Reference)).Within(1e-10).Percent);
        for (int i = 0; i < expected.Length; i++)
            Assert.That(actual[i], Is.EqualTo(expected[i]).Within(1e-9 * expected[i]), $"point {i}");

        Contributor least = method.LeastContributor(job);
        Assert.That(least, Is.EqualTo(FirstLeast(actual)));
        Assert.That(least.Index, Is.LessThanOrEqualTo(FirstLeast(expected).Index));
    }

    private static Contributor FirstLeast(double[] contributions) =>
        new(Array.IndexOf(contributions, contributions.Min()), contributions.Min());

    private static double[] Contributions(Method method, in Job job)
    {
        double[] contributions = new double[job.Count];
        method.Contributions(job, contributions);
        return contributions;
    }

    private static Job JobOf(double[][] rows, double[] reference, CancellationToken cancellation = default) =>
        new(PointSet.From(rows).Values, reference, new HypervolumeOptions(), cancellation);

    private static double[] Same(double value, int count) => [.. Enumerable.Repeat(value, count)];

    private static double[][] Sphere(int count, int objectives, Random random) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ => Enumerable.Range(0, objectives).Select(_ => random.NextDouble()).ToArray())
                .Select(row => row.Select(x => x / Math.Sqrt(row.Sum(y => y * y))).ToArray()),
        ];

    private sealed class Reports(CancellationTokenSource? cancelled = null) : List<double>, IProgress<double>
    {
        public void Report(double value)
        {
            Add(value);
            if (Count == 5)
                cancelled?.Cancel();
        }
    }
}
