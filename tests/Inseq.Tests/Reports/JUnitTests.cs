using System.Xml.Linq;

namespace Inseq.Tests;

internal sealed class JUnitTests : Workspace
{
    [Test]
    public void JUnit_tells_failures_from_unknowns()
    {
        // The first name has a character that XML cannot hold.
        const string Claims = "claim \"a\u0001\": true  claim \"b\": false  claim \"c\": psi_br(2, 100) < 200";
        Inseq("check", "-e", Claims, "--junit", In("j.xml"));

        XElement suites = XDocument.Load(In("j.xml")).Root;
        var outcomes = suites.Descendants("testcase").Select(test => test.Elements().Single().Name.LocalName);
        Assert.That(outcomes, Is.EqualTo(new[] { "system-out", "failure", "error" }));
        Assert.That((int)suites.Attribute("tests"), Is.EqualTo(3));
        Assert.That((int)suites.Attribute("failures"), Is.EqualTo(1));
        Assert.That((int)suites.Attribute("errors"), Is.EqualTo(1));
    }
}
