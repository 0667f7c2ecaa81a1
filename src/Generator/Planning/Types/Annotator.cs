using System.Runtime.CompilerServices;
using MultipartGen.Generator.Common;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>Adds to a value what the schema says of its place, rather than of its type.</summary>
internal sealed class Annotator(Secrets secrets, ProblemList problems)
{
    [MethodImpl(Jit.OptimizeAtOnce)]
    public ValuePlan Annotate(ValuePlan value, Shape shape) =>
        value with
        {
            // Untyped JSON holds null itself.
            Nullable = shape.AllowsNull == true && value.Type is not AnyType,
            TakesNull = shape.AllowsNull != true && value.Type is not AnyType && HasNullBranch(shape),
            ReadOnly = shape.Parts.Any(part => part.ReadOnly),
            WriteOnly = shape.Parts.Any(part => part.WriteOnly),
            Secret = value.Type is AnyType or UserType ? secrets.HoldsSecret(shape) : secrets.IsSecret(shape),
            Default = Defaults.Of(shape, value.Type, problems),
            Xml = XmlOf(shape),
        };

    bool HasNullBranch(Shape shape)
    {
        if (shape.Outermost(part => part.HasNullBranch ? part : null) is not { } owner)
            return false;
        problems.AddNewWarning(
            Problems.Reinterpreted,
            owner.At,
            "A branch that is only 'nullable: true' adds null, but that would change this type, so null is taken only for an optional member. Set Edition=\"2\" to make the type nullable."
        );
        return true;
    }

    /// <summary>A reference's own xml settings override those of the schema that it names, one by one.</summary>
    static XmlPlan? XmlOf(Shape shape)
    {
        if (shape.Outermost(part => part.Xml) is not { } outermost)
            return null;
        var localName = shape.Outermost(part => part.Xml?.Name)?.Split(':').Last();
        return new(localName, shape.Outermost(part => part.Xml?.Namespace), shape.Outermost(part => part.Xml?.Prefix))
        {
            Attribute = outermost.Attribute,
            Wrapped = shape.Parts.Any(part => part.Xml?.Wrapped == true),
            Text = outermost.Text,
            CData = outermost.CData,
        };
    }
}
