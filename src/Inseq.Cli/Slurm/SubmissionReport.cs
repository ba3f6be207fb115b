using System.Text.Json;
using Inseq.Reports;

namespace Inseq.Cli;

/// <summary>The jobs that were submitted, for a search that is not waited for.</summary>
internal sealed class SubmissionReport(Submission submission) : Report
{
    public override void WriteText(TextWriter text)
    {
        string jobs = $"job array {submission.ArrayJob} and merge {submission.MergeJob}";
        text.WriteLine($"submitted {jobs}, which will write {submission.ResultFile}");
    }

    protected override void WriteFields(Utf8JsonWriter json)
    {
        json.WriteStartArray("jobs");
        json.WriteStringValue(submission.ArrayJob);
        json.WriteStringValue(submission.MergeJob);
        json.WriteEndArray();
    }
}
