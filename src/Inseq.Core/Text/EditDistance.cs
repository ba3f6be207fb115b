namespace Inseq.Core;

/// <summary>
/// The least number of insertions, deletions, changes and exchanges of neighbours that turn one word into another:
/// "Strat" is at distance 1 from "Start". Cell (i, j) of a table holds the distance between the first i characters of
/// the one and the first j of the other, so the cost is the product of the lengths.
/// </summary>
internal static class EditDistance
{
    public static int Between(string from, string to)
    {
        var distance = new int[from.Length + 1, to.Length + 1];
        for (int i = 0; i <= from.Length; i++)
            distance[i, 0] = i;
        for (int j = 0; j <= to.Length; j++)
            distance[0, j] = j;

        for (int i = 1; i <= from.Length; i++)
        {
            for (int j = 1; j <= to.Length; j++)
            {
                int byDeletion = distance[i - 1, j] + 1;
                int byInsertion = distance[i, j - 1] + 1;
                int byChange = distance[i - 1, j - 1];
                if (from[i - 1] != to[j - 1])
                    byChange++;
                int least = Math.Min(Math.Min(byDeletion, byInsertion), byChange);

                bool areExchanged = i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1];
                if (areExchanged)
                    least = Math.Min(least, distance[i - 2, j - 2] + 1);
                distance[i, j] = least;
            }
        }
        return distance[from.Length, to.Length];
    }
}
