using Inseq.Search;

namespace Inseq.Tests;

internal sealed class ShortestByShapeTests
{
    [Test]
    public void Each_thread_gets_a_program_as_short_as_its_own_search_finds()
    {
        var byShape = new ShortestByShape();
        void Agrees(RegularThread thread)
        {
            ShortestResult own = ShortestProgram.Find(thread);
            ShortestResult shared = byShape.Find(thread.Minimal(), new Effort());
            Assert.That(shared.Program.LeftToRight().Equals(thread) && shared.IsOptimal);
            Assert.That(shared.LowerBound, Is.EqualTo(own.LowerBound));
            Assert.That(shared.RestsOn, Is.EqualTo(own.RestsOn));
        }

        foreach (RegularThread thread in Arbitrary.AllThreads(actions: 2, states: 3).Concat(Arbitrary.AllThreads(1, 4)))
            Agrees(thread);

        // A thread with other actions has the same shape, and so takes the word that the first has left.
        Arbitrary
            .Thread(8)
            .Check(thread =>
            {
                Agrees(thread);
                Agrees(StructuralBijection.Swap("a", "c").Apply(thread));
            });
    }
}
