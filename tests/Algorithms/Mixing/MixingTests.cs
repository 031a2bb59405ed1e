using MoeaKit.Core;

namespace MoeaKit.Algorithms.Tests;

public sealed class MixingTests
{
    [Test]
    public void Isolation_follows_a_changing_population() =>
        Pools.ForAll(random =>
        {
            Solution[] stream = Pools.Awkward(random);
            Solution[] members = stream[..Math.Max(2, stream.Length / 2)];
            var distances = new MemberDistances(members.Length, stream[0].Minimized.Length);
            for (int seat = 0; seat < members.Length; seat++)
                distances[seat] = members[seat];
            foreach (Solution newcomer in stream[members.Length..])
            {
                int replaced = random.Next(members.Length);
                distances[replaced] = members[replaced] = newcomer;
                Solution[] sound = [.. members.Where(member => !member.IsFailed)];
                if (sound.Length < 2)
                    continue;
                foreach (Solution member in sound)
                {
                    double nearest = sound
                        .Where(other => other != member)
                        .Min(other => ScaledSquaredDistance(member, other, sound));
                    Assert.That(distances.Isolation(Array.IndexOf(members, member)), Is.EqualTo(nearest).Within(1e-5));
                }
            }
        });

    [Test]
    public void Relative_isolation_is_high_for_a_straggler_and_not_for_an_evenly_sparse_stretch()
    {
        double[] places = [0, 1, 2, 3, 4, 5, 8, 32, 48, 64];
        Solution[] members = Pools.Of([.. places.Select(place => new[] { place, -place })]);
        var distances = new MemberDistances(members.Length, 2);
        for (int seat = 0; seat < members.Length; seat++)
            distances[seat] = members[seat];

        IEnumerable<float> ratios = Enumerable.Range(0, members.Length).Select(distances.RelativeIsolation);

        Assert.That(ratios, Is.EqualTo(new float[] { 1, 1, 1, 1, 1, 1, 9, 1, 1, 1 }).Within(1e-3));
    }

    [Test]
    public void Parents_at_an_edge_are_the_ends_of_each_piece_of_the_first_front()
    {
        double[] places = [0, 1, 2, 3, 4, 20, 21, 22, 23, 24];
        MatingPool pool = PoolOf(Pools.Of([.. places.Select(place => new[] { place, -place }), [40, 1]]));

        int[] seats = [.. Enumerable.Range(0, 10_000).Select(_ => pool.AtAnEdge())];

        // An end wins whenever it is among the 14 entrants, and otherwise the edge of the gap does if it is.
        double missesOne = Math.Pow(0.9, 14);
        double missesTwo = Math.Pow(0.8, 14);
        double ShareOf(int first, int second) => seats.Count(seat => seat == first || seat == second) / 10_000.0;
        Assert.That(seats, Has.None.EqualTo(10));
        Assert.That(ShareOf(0, 9), Is.EqualTo(1 - missesOne).Within(0.02));
        Assert.That(ShareOf(4, 5), Is.EqualTo(missesOne - missesTwo).Within(0.02));
    }

    [TestCase(2, false)]
    [TestCase(4, true)]
    public void A_first_front_of_a_few_members_has_no_edges(int leaders, bool hasEdges)
    {
        IEnumerable<double[]> rows = Enumerable.Range(0, 10).Select(i => new double[] { i, i < leaders ? -i : i });
        Assert.That(PoolOf(Pools.Of([.. rows])).HasEdges, Is.EqualTo(hasEdges));
    }

    [Test]
    public void An_exchange_keeps_the_count_of_bits_and_leaves_unlike_variables_alone()
    {
        Variable[] variables = [.. Enumerable.Range(0, 8).Select(i => Variable.Binary($"b{i}")), .. Formula.Reals(1)];
        var slots = new SlotArithmetic(new Formula(variables, Trials.Two, Formula.Line).Space, new(), new Random(1));
        double[] parent = [0, 1, 0, 1, 0, 1, 0, 1, 1];
        double[][] children = [.. Enumerable.Range(0, 500).Select(_ => parent.ToArray())];

        foreach (double[] child in children)
            slots.RedrawOne(child, exchanges: true);

        double[][] flipped = [.. children.Where(child => !child.Take(8).SequenceEqual(parent.Take(8)))];
        Assert.That(flipped.Count(child => child[..8].Sum() == 4), Is.GreaterThan(400));
        Assert.That(flipped.Select(child => child[8]), Is.All.EqualTo(1));
    }

    [Test]
    public void Only_a_value_near_a_bound_is_clamped_where_the_reach_is_short()
    {
        var slots = new SlotArithmetic(Pools.ProblemOf(2).Space, new(), new Random(1));
        Assert.That(slots.Shifted(0, 0.99, 2, clampReach: 0.02), Is.EqualTo(1));
        Assert.That(slots.Shifted(0, 0.9, 2, clampReach: 0.02), Is.GreaterThan(0.9).And.LessThan(1));
    }

    [Test]
    public void A_recipe_shares_out_every_child()
    {
        MixRecipe[] recipes = [MixRecipe.First, MixRecipe.Exploring, MixRecipe.Refining];
        Assert.That(recipes.Select(recipe => recipe.Percentages.Sum(share => share.Percent)), Is.All.EqualTo(100));
    }

    [Test]
    public void A_range_of_rounding_noise_adds_no_distance()
    {
        Solution[] members = Pools.Of([0, 1], [0.25, Math.BitIncrement(1)], [1, 1]);
        var distances = new MemberDistances(3, 2)
        {
            [0] = members[0],
            [1] = members[1],
            [2] = members[2],
        };
        Assert.That(distances.SquaredDistance(0, 1), Is.EqualTo(0.0625f));
    }

    [Test]
    public void A_tournament_prefers_the_lowest_front_and_then_the_loneliest()
    {
        // From best to worst the seats are 2, 1, a tie of 3 and 4, and 0, which is the loneliest but dominated.
        MatingPool pool = PoolOf(Pools.Of([20, 20], [3, 7], [10, 0], [0, 10], [1, 9]));
        int[] winners = [.. Enumerable.Range(0, 20_000).Select(_ => pool.Winner())];
        double Share(int seat) => winners.Count(winner => winner == seat) / 20_000.0;
        double[] expected = [Math.Pow(0.2, 4), Math.Pow(0.8, 4) - Math.Pow(0.6, 4), 1 - Math.Pow(0.8, 4)];
        Assert.That(Enumerable.Range(0, 3).Select(Share), Is.EqualTo(expected).Within(0.01));
    }

    [Test]
    public void Three_parents_differ_in_a_population_of_three()
    {
        MatingPool pool = PoolOf(Pools.Of([0, 0], [1, 1], [2, 2]));
        for (int i = 0; i < 200; i++)
        {
            int parent = pool.Winner();
            int mate = pool.WinnerOtherThan(parent);
            int neighbor = pool.NeighborOf(parent, parent);
            int[] sparse = [parent, mate, pool.AnyOtherThan(parent, mate)];
            int[] near = [parent, neighbor, pool.NeighborOf(parent, neighbor)];
            Assert.That(sparse, Is.Unique);
            Assert.That(near, Is.Unique);
        }
    }

    [Test]
    public void A_design_is_held_until_its_last_copy_leaves()
    {
        var tally = new DesignTally();
        tally.Add([0, 1]);
        tally.Add([-0.0, 1]);
        tally.Remove([0, 1]);
        Assert.That((tally.Contains([0, 1]), tally.Contains([1, 0])), Is.EqualTo((true, false)));
        tally.Remove([0, 1]);
        Assert.That(tally.Contains([0, 1]), Is.False);
    }

    [Test]
    public void A_value_out_of_range_is_clamped_or_drawn_between_its_origin_and_the_bound()
    {
        var slots = new SlotArithmetic(Pools.ProblemOf(2).Space, new(), new Random(1));
        Assert.That(slots.Shifted(0, 0.5, 0.25, clampReach: 0), Is.EqualTo(0.75));
        Assert.That(slots.Shifted(0, 0.5, -2, clampReach: 1), Is.Zero);
        double[] drawn = [.. Enumerable.Range(0, 50).Select(_ => slots.Shifted(0, 0.8, 2, clampReach: 0))];
        Assert.That(drawn, Is.Unique.And.All.InRange(0.8, 1));
    }

    [Test]
    public void No_evaluation_is_spent_on_a_member_or_a_sibling()
    {
        var problem = new Formula(
            Enumerable.Range(0, 6).Select(i => Variable.Integer($"n{i}", 0, 9)),
            [Objective.Minimize("f"), Objective.Minimize("g")],
            Formula.Line
        );
        Search search = new SmsMix { PopulationSize = 10, Batch = 5 }.Start(problem, 1000);
        while (!search.IsFinished)
        {
            IReadOnlyList<Candidate> step = search.Ask();
            Assert.That(
                search
                    .Population.Select(s => s.Variables)
                    .Concat(step.Select(c => c.Variables))
                    .Select(x => string.Concat(x)),
                Is.Unique
            );
            foreach (Candidate candidate in step)
                search.Tell(candidate.Evaluate());
        }
    }

    [TestCase(1, 0.3)]
    [TestCase(2, 0.28)]
    public void Three_children_in_ten_keep_a_linear_link_between_all_variables(int revision, double share)
    {
        // Members lie on the diagonal, far from the bounds. Only an unmutated step in every variable stays on it.
        var problem = new Formula(Formula.Reals(30), [Objective.Minimize("f"), Objective.Minimize("g")], (x, f, c) =>
            (f[0], f[1]) = (x[0], -x[0])
        );
        var random = new Random(1);
        Solution[] members =
        [
            .. Enumerable
                .Range(0, 100)
                .Select(id =>
                    new Candidate(problem, id, [.. Enumerable.Repeat(0.4 + 0.2 * random.NextDouble(), 30)]).Evaluate()
                ),
        ];
        MatingPool pool = PoolOf(members);
        pool.Recipe = revision == 1 ? MixRecipe.First : MixRecipe.Refining;
        var mix = new OperatorMix(pool, problem.Space, new(), random);
        IReadOnlyList<double[]> children = mix.Offspring(2000);
        Assert.That(children.Count(child => child.Distinct().Count() == 1) / 2000.0, Is.EqualTo(share).Within(0.04));
    }

    [Test]
    public void A_space_of_one_design_takes_one_evaluation([Values(2, 3)] int population)
    {
        var problem = new Formula([Variable.Real("x", 2, 2)], [Objective.Minimize("f")], (x, f, c) => f[0] = x[0]);
        Result result = new SmsMix { PopulationSize = population }.Optimize(problem, 100);
        Assert.That(
            (result.Evaluations, result.Front.Count, result.StopReason),
            Is.EqualTo((1L, 1, StopReason.Exhausted))
        );
    }

    private static MatingPool PoolOf(Solution[] members)
    {
        var ranked = new RankedPopulation();
        var pool = new MatingPool(ranked, members.Length, 2, new Random(1));
        foreach (Solution member in members)
        {
            ranked.Add(member);
            pool.Add(member);
        }
        return pool;
    }

    private static double ScaledSquaredDistance(Solution a, Solution b, Solution[] all) =>
        Enumerable
            .Range(0, a.Minimized.Length)
            .Sum(j =>
            {
                double range = all.Max(s => s.Minimized[j]) - all.Min(s => s.Minimized[j]);
                return range == 0 ? 0 : Math.Pow((a.Minimized[j] - b.Minimized[j]) / range, 2);
            });
}
