namespace Inseq.Kernel;

/// <summary>
/// A set of gaps that is connected, touches no other, and has no odd letter and no root, whenever some variables have
/// given values. It costs a letter more than its gaps, and two if it has no letter at which to cut it.
/// </summary>
internal sealed record ClosedTour(int Anchor, int Cost, SortedDictionary<int, bool> Conditions)
{
    /// <summary>Explores from the anchor. Nodes below n are letters, and n + p is pair p. Every variable that is looked at becomes a condition.</summary>
    public static ClosedTour Read(Gaps gaps, Field field)
    {
        int n = gaps.Letters,
            anchor = field["anchor"].Number(0, n + gaps.Pairs.Length - 1);
        HashSet<int> ones = [.. field["true"].Items().Select(variable => variable.Number())];
        var conditions = new SortedDictionary<int, bool>();
        bool Value(int variable) => conditions[variable] = ones.Contains(variable);

        // The halves of a pair's gaps that lie at the letter and are not in the middle of a window.
        int LooseHalves(int pair, int letter) =>
            ((gaps.Pairs[pair].U == gaps.Pairs[pair].V ? 2 : 1) * gaps.Count(pair, Value))
            - gaps.Arms(pair, Value).Count(arm => arm.Middle == letter);

        IEnumerable<int> Neighbours(int node) =>
            node < n
                ? gaps.PairsAt[node].Where(pair => LooseHalves(pair, node) > 0).Select(pair => n + pair)
                : new[] { gaps.Pairs[node - n].U, gaps.Pairs[node - n].V }
                    .Where(letter => LooseHalves(node - n, letter) > 0)
                    .Concat(gaps.Arms(node - n, Value).Select(arm => n + arm.OtherPair));

        HashSet<int> nodes = [anchor];
        for (var pending = new Stack<int>(nodes); pending.TryPop(out int node); )
        {
            Rejection.Unless(node > 0, $"{field.Path} meets the root");
            Rejection.Unless(node >= anchor, $"{field.Path} is not anchored at its least node");
            Rejection.Unless(
                node >= n || gaps.PairsAt[node].Sum(pair => LooseHalves(pair, node)) % 2 == 0,
                $"{field.Path} has an odd letter"
            );
            foreach (int next in Neighbours(node).Where(nodes.Add))
                pending.Push(next);
        }

        Rejection.Unless(nodes.Any(node => node >= n && gaps.Count(node - n, Value) > 0), $"{field.Path} has no gap");
        Rejection.Unless(ones.All(conditions.ContainsKey), $"{field.Path} sets a variable that it does not depend on");
        return new ClosedTour(anchor, anchor < n ? 1 : 2, conditions);
    }
}
