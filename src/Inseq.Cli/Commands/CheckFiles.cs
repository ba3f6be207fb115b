using Inseq.Claims;
using Inseq.Core;
using Inseq.Reports;

namespace Inseq.Cli;

/// <summary>The reports that <c>check</c> was asked to write. A path is null if its report is not wanted.</summary>
internal sealed class CheckFiles(Invocation call, string? junit, string? html, string? svg, string? smtlib)
{
    private HtmlReport Html => field ??= new HtmlReport();

    /// <summary>Which files the claims import and load is known only once they have been read.</summary>
    /// <exception cref="InputException">A report would take the place of one of them.</exception>
    public void RequireApartFrom(Suite suite)
    {
        foreach (string report in new[] { junit, html, smtlib }.OfType<string>())
        {
            if (suite.Files.FirstOrDefault(file => AtomicFile.WouldReplace(report, file)) is string lost)
                throw new InputException($"{report} would overwrite {lost}, which the claims read; name another file");
        }
    }

    /// <summary>Does the slow part for a claim now, so that little is left when the check is stopped.</summary>
    public void Prepare(ClaimResult result)
    {
        if (html is not null)
            Html.Prepare(result);
    }

    public void Write(IReadOnlyCollection<ClaimResult> results)
    {
        if (svg is not null)
            PictureFolder.Write(call, svg, results);
        if (junit is not null)
            call.TryToWrite(() => AtomicFile.Write(junit, JUnitReport.Of(results)));
        if (html is not null)
            call.TryToWrite(() => AtomicFile.Write(html, Html.Page(results)));
        if (smtlib is not null)
            call.TryToWrite(() => AtomicFile.Write(smtlib, ObligationScript.Of(results)));
    }

    /// <summary>Says that nothing was checked, lest an empty or an earlier report pass for success.</summary>
    public void WriteNotRead(string reason) => Write([ClaimResult.OfUnreadSuite(reason)]);
}
