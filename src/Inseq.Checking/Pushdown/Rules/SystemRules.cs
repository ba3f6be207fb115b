namespace Inseq.Checking;

/// <summary>A system of threads as a pushdown system. Fairness gives it one mark for each process.</summary>
internal abstract class SystemRules(ThreadSystem system) : PushdownRules
{
    /// <summary>Every run of a single process is fair.</summary>
    public override int MarkCount { get; } = system.IsFair && system.Processes.Length > 1 ? system.Processes.Length : 0;

    public override bool HasMark(Head head, StackMove move, int mark) =>
        move.Step is { } step && (step.Process == mark || !CanMove(head.Control, mark));

    /// <summary>Evaluates at most 64 conditions. None of them can see the stack.</summary>
    public abstract LetterReader Reader(IReadOnlyList<Condition> conditions);

    protected abstract bool CanMove(int control, int process);
}

/// <summary>Bit i says whether condition i holds at a visible head from which the given step is the next.</summary>
internal delegate ulong LetterReader(int control, SystemStep next);
