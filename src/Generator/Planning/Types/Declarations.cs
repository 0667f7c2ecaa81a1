using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>The types that have been planned, and those that wait their turn so that references never deepen the stack.</summary>
internal sealed class Declarations(CancellationToken cancellationToken)
{
    readonly Queue<Action> waiting = [];

    public List<EnumPlan> Enums { get; } = [];
    public List<ModelPlan> Models { get; } = [];
    public List<CasesPlan> Unions { get; } = [];

    public void Later(Action declare) => waiting.Enqueue(declare);

    /// <summary>Plans every type that has been asked for.</summary>
    public void Drain()
    {
        while (waiting.Count > 0)
        {
            cancellationToken.ThrowIfCancellationRequested();
            waiting.Dequeue()();
        }
    }
}
