using System.Data.Common;
using System.Security.Authentication;

namespace HallMonitor.Core;

/// <summary>What to make of an exception that is no fault of the input.</summary>
internal static class Failures
{
    /// <summary>ENOSPC; and ERROR_HANDLE_DISK_FULL and ERROR_DISK_FULL of Windows.</summary>
    private static readonly int[] FullDiskCodes = [28, unchecked((int)0x80070027), unchecked((int)0x80070070)];

    /// <summary>A database or a file has refused or not answered, which may pass.</summary>
    public static bool IsOfStore(Exception? e) => e is not null && (e is DbException or IOException || IsOfStore(e.InnerException));

    /// <summary>PostgreSQL gives a state; SQLite and InfluxDB are known by their words.</summary>
    public static bool IsFullDisk(Exception? e) => e is not null && (e is DbException { SqlState: "53100" } || (e is IOException && FullDiskCodes.Contains(e.HResult))
        || (e is DbException or IOException && (e.Message.Contains("database or disk is full", StringComparison.Ordinal) || e.Message.Contains("no space left", StringComparison.OrdinalIgnoreCase)))
        || IsFullDisk(e.InnerException));

    public static bool IsOfTls(Exception? e) => e is not null && (e is AuthenticationException || IsOfTls(e.InnerException));

    /// <summary>For a person. EF Core puts advice for programmers round what the database has said.</summary>
    public static Phrase Explain(Exception e) => IsFullDisk(e)
        ? T("The disk is full. Free some room on it, or enlarge it; what is stored is safe.", "Der Datenträger ist voll. Schaffen Sie Platz, oder vergrößern Sie ihn; das Gespeicherte ist sicher.")
        : IsOfStore(e) && IsOfTls(e) ? T($"{e.Message.TrimEnd('.')}. Check that the server's certificate has its name, and give a private authority as ca_file in servers.yaml.",
            $"{e.Message.TrimEnd('.')}. Prüfen Sie, ob das Zertifikat des Servers seinen Namen trägt, und nennen Sie eine eigene Zertifizierungsstelle als ca_file in servers.yaml.")
        : T((e.InnerException as DbException ?? e).Message);
}
