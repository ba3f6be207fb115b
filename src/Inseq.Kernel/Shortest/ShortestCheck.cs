using Inseq.Kernel.Common;
using Inseq.Kernel.Definitions;

namespace Inseq.Kernel.Shortest;

/// <summary>
/// The program is a C-program for the thread, and none is shorter than the lower bound (docs/shortest.md).
/// <para>Lemma 1. For a minimal thread, the shortest C-program and the shortest word have the same length. A word is a
/// sequence of states, its letters, that starts with the root and holds a window for every acting state.</para>
/// <para>So it suffices that (1) the thread is minimal, (2) the program is a C-program with that thread, and (3) no
/// word is shorter than the bound.</para>
/// </summary>
internal static class ShortestCheck
{
    public static string Run(ShortestCertificate certificate, CancellationToken cancellation)
    {
        CheckQuestion(certificate, cancellation);
        CheckProgram(certificate);
        CheckLowerBound(certificate, cancellation);

        int length = certificate.Length;
        int bound = certificate.LowerBound;
        if (certificate.Optimal != (bound == length))
            throw new Rejection("optimal does not say whether the bounds meet");
        if (certificate.Optimal)
            return $"the program has the thread and length {length}, and no C-program is shorter";
        return $"the program has the thread and length {length}, and no C-program is shorter than {bound}";
    }

    /// <summary>No two states are equal. That the root reaches them all is checked with the program.</summary>
    private static void CheckQuestion(ShortestCertificate certificate, CancellationToken cancellation)
    {
        RegularThread thread = certificate.Thread;
        if (Refinement.Classes(thread, cancellation).Distinct().Count() != thread.StateCount)
            throw new Rejection("the thread is not minimal");
        if (certificate.ThreadOfInput is not null && !MapsOnto(certificate.ThreadOfInput, thread))
            throw new Rejection("the question's code has another thread");
    }

    private static void CheckProgram(ShortestCertificate certificate)
    {
        Code program = certificate.Program;
        if (!program.IsProgram())
            throw new Rejection("control can leave the program");
        if (!MapsOnto(program.ThreadFrom(1), certificate.Thread))
            throw new Rejection("the program has another thread");
        if (certificate.Length != program.Length)
            throw new Rejection("the length is not that of the program");
    }

    private static void CheckLowerBound(ShortestCertificate certificate, CancellationToken cancellation)
    {
        // A word holds every state. More than that needs evidence.
        long shown = certificate.Thread.StateCount;
        if (certificate.Evidence is not null)
            shown = LowerBound.From(certificate.Evidence, certificate.Thread, cancellation);
        if (certificate.LowerBound > shown)
            throw new Rejection($"the evidence gives a lower bound of {shown}, not {certificate.LowerBound}");
    }

    /// <summary>
    /// Whether a map takes the states that the source reaches onto all states of the target, and keeps the root, the
    /// labels and the successors. If so, the threads are equal and the target's root reaches all its states.
    /// </summary>
    private static bool MapsOnto(RegularThread source, RegularThread target)
    {
        var images = new Dictionary<int, int>();
        var pending = new Stack<int>();

        // Gives a state its image. False if it has another already.
        bool TryMap(int state, int image)
        {
            if (images.TryAdd(state, image))
                pending.Push(state);
            return images[state] == image;
        }

        TryMap(source.Root, target.Root);
        while (pending.TryPop(out int next))
        {
            State state = source[next];
            State image = target[images[next]];
            if (state.Label != image.Label)
                return false;
            if (!TryMap(state.OnTrue, image.OnTrue) || !TryMap(state.OnFalse, image.OnFalse))
                return false;
        }

        return images.Values.Distinct().Count() == target.StateCount;
    }
}
