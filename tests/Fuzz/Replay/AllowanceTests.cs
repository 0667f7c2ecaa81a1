namespace Fuzz.Tests;

public class AllowanceTests
{
    [Fact]
    public void Work_that_allocates_out_of_step_with_its_input_is_a_finding()
    {
        static void Allocate() => GC.KeepAlive(new byte[1 << 20]);

        Allowance.Request.Hold("a large request", 1000, Allocate);
        Assert.Contains("allocated", Assert.Throws<InvalidOperationException>(() => Allowance.Request.Hold("a small one", 10, Allocate)).Message);
    }
}
