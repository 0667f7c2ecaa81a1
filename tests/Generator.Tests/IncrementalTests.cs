using Microsoft.CodeAnalysis;
using MultipartGen.Generator.Planning.Options;

namespace MultipartGen.Generator.Tests;

public class IncrementalTests
{
    readonly TestFile pets = TestFile.Spec("/app/pets.yaml", TestDriver.SpecWith("listPets") + "\n        '404': {$ref: missing.yaml}");
    readonly TestFile fragment = new("/app/missing.yaml", "description: No pets");
    readonly TestFile shops = TestFile.Spec("/app/shops.yaml", TestDriver.SpecWith("listShops"));
    readonly TestFile settings = new("/app/appsettings.json", "{ // no spec refers to this");
    readonly GeneratorDriver driver;

    public IncrementalTests() => driver = TestDriver.Create(settings, pets, fragment, shops).Run();

    [Fact]
    public void An_edit_to_csharp_reruns_nothing()
    {
        var result = driver.Run("class Added;").Result();

        Assert.NotEmpty(result.GeneratedSources);
        Assert.All(
            [
                StepNames.Documents,
                StepNames.Options,
                StepNames.Load,
                StepNames.Plan,
                StepNames.Emit,
                WellKnownGeneratorOutputs.SourceOutput,
            ],
            step => Assert.DoesNotContain(true, Reruns(result, step))
        );
    }

    [Fact]
    public void An_edit_to_one_spec_reruns_no_other()
    {
        var result = driver.ReplaceAdditionalText(shops, shops.Edit("listShops", "findShops")).Run().Result();

        Assert.Equal([false, true], Reruns(result, StepNames.Plan));
        Assert.Equal([false, true], Reruns(result, StepNames.Emit));
        Assert.Equal(1, pets.Reads);
    }

    [Fact]
    public void An_edit_to_a_fragment_reruns_only_the_spec_that_reaches_it()
    {
        var result = driver.ReplaceAdditionalText(fragment, fragment.Edit("No pets", "None")).Run().Result();

        Assert.Equal([true, false], Reruns(result, StepNames.Plan));
        Assert.Equal(1, pets.Reads);
    }

    [Fact]
    public void A_new_comment_plans_again_but_emits_nothing_again()
    {
        var quiet = TestFile.Spec("/app/api.yaml", TestDriver.SpecWith("list") + " # old", ("EmbedSpec", "false"));

        var result = TestDriver.Create(quiet).Run().ReplaceAdditionalText(quiet, quiet.Edit("# old", "# new")).Run().Result();

        Assert.Equal([true], Reruns(result, StepNames.Plan));
        Assert.Equal([false], Reruns(result, StepNames.Emit));
    }

    [Fact]
    public void A_file_that_no_spec_reaches_is_never_read_and_reruns_nothing()
    {
        var result = driver.RemoveAdditionalTexts([settings]).Run().Result();

        Assert.Equal(0, settings.Reads);
        Assert.Equal([false, false], Reruns(result, StepNames.Plan));
    }

    [Fact]
    public void Reloaded_options_that_are_equal_rerun_nothing() =>
        Assert.Equal([false, false], Reruns(driver.WithUpdatedAnalyzerConfigOptions(new TestOptions()).Run().Result(), StepNames.Plan));

    [Fact]
    public void Each_stage_stops_when_it_is_cancelled()
    {
        var cancelled = new CancellationToken(canceled: true);
        var options = new SpecOptions(shops.Path, "App", false, []);
        var catalog = new Generator.Documents.DocumentCatalog([new(shops.Path, _ => TestDriver.SpecWith("list"))]);
        Assert.ThrowsAny<OperationCanceledException>(() => Stages.Load(options, catalog, cancelled));
        var loaded = Stages.Load(options, catalog, default);
        Assert.ThrowsAny<OperationCanceledException>(() => Stages.Plan(loaded, true, cancelled));
        var planned = Stages.Plan(loaded, true, default);
        Assert.ThrowsAny<OperationCanceledException>(() => Stages.Emit(planned, cancelled));
    }

    [Fact]
    public void Warm_up_gets_through_every_stage()
    {
        var emitted = WarmUp.Run();

        Assert.Empty(emitted.Problems);
        Assert.NotEmpty(emitted.Files);
    }

    // Whether the step ran, for each of its outputs.
    static List<bool> Reruns(GeneratorRunResult result, string step) =>
        [.. result.TrackedSteps[step].SelectMany(run => run.Outputs).Select(output => output.Reason != IncrementalStepRunReason.Cached)];
}
