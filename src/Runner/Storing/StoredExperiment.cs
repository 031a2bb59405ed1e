using MoeaKit.Runner.Files;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Storing;

/// <summary>Makes the experiment that a manifest describes, fit to be scored but not run.</summary>
internal static class StoredExperiment
{
    public static Experiment Read(StoredOrigin origin)
    {
        Place place = origin.Place;
        try
        {
            return new ExperimentReader(origin.Root, origin).Read(defaultName: "");
        }
        catch (InputException error) when (error.Message.StartsWith(place.Source, StringComparison.Ordinal))
        {
            throw new InputException(
                $"{error.Message} This file is damaged, or is from a newer MoeaKit: restore it, or update."
            );
        }
        catch (Exception error) when (JsonFile.IsDamage(error))
        {
            throw place.Error($"this file is damaged. {ResultsFolder.Cure}");
        }
    }
}
