using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Operations;

/// <summary>Counts the files that a form has room for, at any depth. Only a file that no other can follow is streamed where it stands.</summary>
internal sealed class FilePlaces(Shapes shapes, Classifier classifier, Hierarchies hierarchies, Variants variants, FormFiles files)
{
    const int Many = 2;

    // A schema that holds itself has room for any number.
    const int MostSteps = 200;

    int steps;

    /// <summary>Whether the form, or any of its variants, has room for exactly one file.</summary>
    public bool HasJustOne(Form form) =>
        Alternatives(form.Shape).Any(variant =>
        {
            steps = 0;
            return InObject(form with { Shape = variant }) == 1;
        });

    IEnumerable<Shape> Alternatives(Shape shape)
    {
        var found = classifier.Of(shape);
        if (found.Kind == Kind.Union)
            return variants.Of(shape, found).SelectMany(variant => Branch(variant.Shape));
        var own = shape.Parts.LastOrDefault(ObjectShapes.Defines);
        return own is not null && hierarchies.HasSubtypes(own) ? hierarchies.Family(own).Select(schema => shapes.Of(schema)) : [shape];

        IEnumerable<Shape> Branch(Shape branch) => classifier.KindOf(branch) == Kind.Union ? Alternatives(branch) : [branch];
    }

    int InObject(Form form)
    {
        var count = files.Holds(shapes.Of(ObjectShapes.OtherSchemas(form.Shape, isForm: true))) ? Many : 0;
        foreach (var property in form.Shape.Properties().TakeWhile(_ => count < Many))
        {
            var member = shapes.Of(property.Schemas);
            var part = form.Encoding.Part(property.Name);
            var items = files.ItemsOf(member);
            if (files.IsFile(items ?? member, part?.Items ?? part, form.UntypedIsFile))
                count += items is null ? 1 : Many;
            else
                count += InValue(member, form);
        }

        return count;
    }

    int InValue(Shape shape, Form form)
    {
        var kind = classifier.KindOf(shape);
        if (kind == Kind.File)
            return 1;
        if (!files.Holds(shape))
            return 0;
        if (kind == Kind.Array || ++steps > MostSteps)
            return Many;
        return Alternatives(shape).Select(InAlternative).DefaultIfEmpty().Max();

        int InAlternative(Shape one) =>
            classifier.KindOf(one) == Kind.Object ? InObject(form with { Shape = one, UntypedIsFile = false }) : InValue(one, form);
    }
}
