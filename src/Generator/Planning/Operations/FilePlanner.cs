using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Naming;
using MultipartGen.Generator.Planning.Options;
using MultipartGen.Generator.Planning.Plans;
using MultipartGen.Generator.Planning.Types;

namespace MultipartGen.Generator.Planning.Operations;

/// <summary>Plans the files of a form that would be something else in JSON, or that have typed part headers.</summary>
internal sealed class FilePlanner(
    Edition edition,
    Classifier classifier,
    FormFiles files,
    TypeNames names,
    Declarations declarations,
    Annotator annotator,
    CollectionPlanner collections,
    ParameterPlanner parameters,
    ProblemList problems
)
{
    /// <summary>Whether a member's type in this form differs from its usual one.</summary>
    public bool Departs(Form form, string name, Shape member)
    {
        var leaf = files.ItemsOf(member) ?? member;
        var part = LeafPart(form, name);
        if (files.IsFile(leaf, part, form.UntypedIsFile))
            return classifier.KindOf(leaf) != Kind.File || part?.Headers.Count > 0;
        if (part?.Headers is [var header, ..])
            problems.Add(
                Problems.NotEnforced,
                header.At,
                $"Part headers are typed and checked only on files, so those of '{part.Name}' are not. Make the part a file to read them."
            );
        return false;
    }

    /// <summary>The value of a member that departs, else null.</summary>
    public ValuePlan? Member(Form form, string name, Shape member, Site site)
    {
        if (!Departs(form, name, member))
            return null;
        var items = files.ItemsOf(member);
        var file = File(items ?? member, LeafPart(form, name), site);
        return annotator.Annotate(items is null ? file : collections.List(member, file), member);
    }

    public ValuePlan File(Shape shape, Encoding? part, Site site)
    {
        var file = ScalarPlanner.File(shape);
        return part?.Headers.Count > 0 ? file with { Type = WithHeaders(part, site) } : file;
    }

    static Encoding? LeafPart(Form form, string name)
    {
        var part = form.Encoding.Part(name);
        return part?.Items ?? part;
    }

    FileType WithHeaders(Encoding part, Site site)
    {
        var name = names.Claim(new Site(StemOf(site)).Then("Part"), () => part.At);
        var headers = parameters.Plan(part.Headers, name.Name, [name.Name, .. InheritedNames.FilePart], firstSlot: 0);
        var preface = new Preface($"A file with the part headers that the spec declares for '{part.Name}'.");
        declarations.Models.Add(new(name.Name, preface, headers.Members, new(headers.Fields)) { FileSlot = headers.Members.Count });
        return new(name);
    }

    string StemOf(Site site)
    {
        if (edition >= Edition.Second)
            return site.Brief ?? site.Name;
        // The first edition drops the last "Body", even from a member's own name, and programs use the names that this gives.
        var word = site.Name.LastIndexOf("Body", StringComparison.Ordinal);
        return word < 0 ? site.Name : site.Name.Remove(word, "Body".Length);
    }
}
