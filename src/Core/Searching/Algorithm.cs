using System.Diagnostics.CodeAnalysis;
using static System.FormattableString;

namespace MoeaKit.Core;

/// <summary>
/// An immutable set of settings, which any number of runs may share. A subclass declares its settings as init-only
/// properties marked <see cref="SettingAttribute"/>, and overrides <see cref="CreateSearch"/>.
/// </summary>
public abstract class Algorithm
{
    private const long MaxPopulationValues = 500_000_000;

    /// <summary>How many solutions the search keeps.</summary>
    [Setting("How many solutions the search keeps.", Key = "population", Min = 2, Max = 1_000_000)]
    public int PopulationSize { get; init; } = 100;

    /// <summary>Searches a problem until the budget is spent. One seed gives one result.</summary>
    /// <param name="problem">What to optimise.</param>
    /// <param name="evaluations">The budget, which is never exceeded.</param>
    /// <param name="seed">Seeds every random choice of the run.</param>
    /// <param name="options">How to evaluate, where to start from, who watches and when to stop early.</param>
    /// <param name="cancellationToken">
    /// Ends the run early. It does not throw: the result holds the best found so far.
    /// </param>
    /// <exception cref="ArgumentException">A setting is out of range, or does not suit the problem.</exception>
    /// <exception cref="EvaluationException">The first evaluations all failed.</exception>
    /// <exception cref="InvalidDataException">The journal is damaged, or is of another problem.</exception>
    public Result Optimize(
        Problem problem,
        long evaluations,
        int seed = 1,
        OptimizeOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= new();
        var setup = new SearchSetup(this, problem, evaluations, options)
        {
            Seed = seed,
            // One call evaluates a whole batch, so no job ever waits for another.
            IsAsynchronous = options.Asynchronous && problem is not BatchProblem,
            CancellationToken = cancellationToken,
        };
        options.Stop.Validate(problem);
        return new OptimizationLoop(setup, options).Run();
    }

    /// <summary>Does what <see cref="Optimize"/> does, on a thread of its own.</summary>
    /// <inheritdoc cref="Optimize"/>
    public Task<Result> OptimizeAsync(
        Problem problem,
        long evaluations,
        int seed = 1,
        OptimizeOptions? options = null,
        CancellationToken cancellationToken = default
    ) =>
        Task.Factory.StartNew(
            () => Optimize(problem, evaluations, seed, options, cancellationToken),
            CancellationToken.None,
            TaskCreationOptions.LongRunning | TaskCreationOptions.DenyChildAttach,
            TaskScheduler.Default
        );

    /// <summary>
    /// Starts a search for the caller to drive with Ask and Tell. It finds what <see cref="Optimize"/> finds.
    /// </summary>
    /// <param name="problem">What to optimise.</param>
    /// <param name="evaluations">The budget, which is never exceeded.</param>
    /// <param name="seed">Seeds every random choice of the run.</param>
    /// <param name="options">
    /// Where to start from, and the journal. What <see cref="OptimizeOptions"/> adds to them is left to the caller.
    /// </param>
    /// <param name="cancellationToken">
    /// Makes a long replay, or a later step's selection, throw <see cref="OperationCanceledException"/>.
    /// </param>
    /// <exception cref="ArgumentException">A setting is out of range, or does not suit the problem.</exception>
    /// <exception cref="InvalidDataException">The journal is damaged, or is of another problem.</exception>
    public Search Start(
        Problem problem,
        long evaluations,
        int seed = 1,
        SearchOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        var setup = new SearchSetup(this, problem, evaluations, options ?? new())
        {
            Seed = seed,
            IsDrivenByCaller = true,
            CancellationToken = cancellationToken,
        };
        return setup.Open();
    }

    /// <summary>Checks the settings, alone and against a problem, without doing any work.</summary>
    /// <exception cref="ArgumentException">
    /// One is wrong. <see cref="ArgumentException.ParamName"/> names its property where one is at fault.
    /// </exception>
    [SuppressMessage("Usage", "CA2208", Justification = "The setting at fault is a property.")]
    public void Validate(Problem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        SettingAttribute.CheckAll(this);
        CheckKinds(problem);
        if ((long)PopulationSize * problem.Space.Length > MaxPopulationValues)
        {
            throw new ArgumentException(
                Invariant($"A population of {PopulationSize:N0} with {problem.Space.Length:N0} variables is past ")
                    + Invariant($"the limit of {MaxPopulationValues:N0} values. Use a smaller population."),
                nameof(PopulationSize)
            );
        }
        OnValidate(problem);
    }

    /// <summary>
    /// Whether it can search a variable of this kind; by default, any. <see cref="Validate"/> refuses a problem with a
    /// free one that it cannot. Shares and log scales count as real, and steps and ordered values as integer.
    /// </summary>
    [SuppressMessage("Naming", "CA1716", Justification = "The plain word for it, which Visual Basic can escape.")]
    public virtual bool Handles(VariableKind kind) => true;

    /// <summary>
    /// The size of population that a search of this problem really has: <see cref="PopulationSize"/>, unless the
    /// algorithm's structure decides it.
    /// </summary>
    public virtual int PopulationSizeFor(Problem problem) => PopulationSize;

    /// <summary>Whether it chooses survivors by exact hypervolume, and could be set to estimate it instead.</summary>
    internal virtual bool SelectsByExactHypervolume => false;

    /// <summary>
    /// How many designs it breeds at a time, where a setting decides that; null if it breeds a population.
    /// </summary>
    internal virtual int? BatchSize => null;

    /// <summary>
    /// Whether it spends a population on random designs, and needs generations of that size to improve.
    /// </summary>
    internal virtual bool EvolvesPopulation => true;

    /// <summary>Whether its search takes a problem as declared, with log scales, steps and shares.</summary>
    internal virtual bool EncodesDesignsItself => false;

    /// <summary>
    /// Raised when a seed comes to give other designs. The search must still breed as each earlier revision did where
    /// its context asks for that, so that stored runs go on as they began.
    /// </summary>
    internal virtual int LatestRevision => 1;

    /// <summary>What a run with this budget really uses: this algorithm, unless it chooses among others.</summary>
    internal virtual Algorithm ChoiceFor(Problem problem, long evaluations) => this;

    internal Search SearchFor(SearchContext context) =>
        context.Problem.Space.IsPlain || EncodesDesignsItself
            ? CreateSearch(context)
            : Search.OverEncoding(context, CreateSearch);

    /// <summary>The first free variable of a kind that it does not handle; null if it can search them all.</summary>
    internal Variable? FirstUnhandled(Problem problem) =>
        problem.Variables.FirstOrDefault(variable => !variable.IsFixed && !Handles(Axis.KindOf(variable)));

    /// <summary>
    /// The last step of <see cref="Validate"/>. It throws <see cref="ArgumentException"/>, with the property at fault
    /// as its parameter name, if the settings do not suit the problem.
    /// </summary>
    protected virtual void OnValidate(Problem problem) { }

    /// <summary>Makes the state of one run.</summary>
    protected abstract Search CreateSearch(SearchContext context);

    private static string Word(VariableKind kind) => kind.ToString().ToLowerInvariant();

    private void CheckKinds(Problem problem)
    {
        if (FirstUnhandled(problem) is not { } refused)
            return;
        string kind = refused.Step is null ? Word(refused.Kind) : "stepped";
        string handled = string.Join(", ", Axis.Kinds.Where(Handles).Select(Word));
        throw new ArgumentException(
            $"{GetType().Name} cannot search the {kind} variable '{refused.Name}': "
                + $"it handles only {handled}. Use another algorithm."
        );
    }
}
