using System.Text;
using Inseq.Claims;

namespace Inseq.Reports;

/// <summary>What Z3 was asked, as one SMT-LIB script that another solver can confirm.</summary>
public static class ObligationScript
{
    /// <summary>
    /// Integer arithmetic with unknown functions and quantifiers, in which unknowns may be multiplied.
    /// </summary>
    private const string Logic = "(set-logic UFNIA)\n";

    /// <summary>The obligations of each claim that has any, below a comment with its name.</summary>
    public static string Of(IReadOnlyCollection<ClaimResult> results)
    {
        var script = new StringBuilder(Logic);
        foreach (ClaimResult result in results)
        {
            if (result.Obligations.Count == 0)
                continue;
            script.Append("; claim: ").Append(UserText.Printable(result.Name)).Append('\n');
            foreach (string obligation in result.Obligations)
                script.Append(obligation);
        }

        return script.ToString();
    }
}
