//! The memory limit that Linux's control groups put on this process.
//!
//! A limit binds all groups below it, so the least one from the process's own group up to the root
//! counts. Batch systems and systemd set it in the middle of that path.

use std::fs::{self, File};
use std::io::{BufRead, BufReader};
use std::path::{Component, Path, PathBuf};

/// The versions of control groups. A machine may have both at once.
#[derive(Clone, Copy, PartialEq)]
enum Version {
    One,
    Two,
}

/// A mounted part of a hierarchy of groups that can limit memory.
struct Mount {
    version: Version,
    /// The group that the folder stands for. A container sees only the groups below its own.
    group: PathBuf,
    folder: PathBuf,
}

/// The least limit in bytes, if there is any. `root` is the root of the file system.
pub fn least_limit(root: &Path) -> Option<u64> {
    let groups: Vec<_> =
        lines(&root.join("proc/self/cgroup")).filter_map(|line| own_group(&line)).collect();
    // Without `/proc`, only the tops of the usual mounts can be found.
    if groups.is_empty() {
        let usual = [(Version::Two, "sys/fs/cgroup"), (Version::One, "sys/fs/cgroup/memory")];
        return usual.iter().filter_map(|(version, top)| limit_in(*version, &root.join(top))).min();
    }
    lines(&root.join("proc/self/mountinfo"))
        .filter_map(|line| {
            let mount = Mount::parse(&line)?;
            let (_, group) = groups.iter().find(|(version, _)| *version == mount.version)?;
            mount.least_limit_above(root, group)
        })
        .min()
}

/// The lines of a file, or none if it cannot be read.
fn lines(file: &Path) -> impl Iterator<Item = String> + use<> {
    let lines = File::open(file).into_iter().flat_map(|file| BufReader::new(file).split(b'\n'));
    lines.map_while(Result::ok).map(|line| String::from_utf8_lossy(&line).into_owned())
}

fn names_memory(controllers: &str) -> bool {
    controllers.split(',').any(|name| name == "memory")
}

/// The group in a line `number:controllers:group`, if its hierarchy can limit memory.
fn own_group(line: &str) -> Option<(Version, PathBuf)> {
    let (controllers, group) = line.split_once(':')?.1.split_once(':')?;
    match controllers {
        "" => Some((Version::Two, group.into())),
        _ if names_memory(controllers) => Some((Version::One, group.into())),
        _ => None,
    }
}

/// The limit that the group with this folder states. Version 2 writes `max` for none.
fn limit_in(version: Version, folder: &Path) -> Option<u64> {
    let number = |name| fs::read_to_string(folder.join(name)).ok()?.trim().parse().ok();
    if version == Version::Two {
        return number("memory.max");
    }
    // Version 1 also tells the limit of the groups above, which a container cannot see.
    let inherited = lines(&folder.join("memory.stat"))
        .find_map(|line| line.strip_prefix("hierarchical_memory_limit ")?.parse().ok());
    number("memory.limit_in_bytes").into_iter().chain(inherited).min()
}

/// A path of `mountinfo`, where four characters are written in octal.
fn unescaped(path: &str) -> PathBuf {
    let escapes = [("\\040", " "), ("\\011", "\t"), ("\\012", "\n"), ("\\134", "\\")];
    escapes.iter().fold(path.to_owned(), |path, (code, plain)| path.replace(code, plain)).into()
}

impl Mount {
    /// Reads a line `id parent device group folder options ... - type source options`.
    fn parse(line: &str) -> Option<Self> {
        let (place, kind) = line.split_once(" - ")?;
        let version = match kind.split(' ').collect::<Vec<_>>()[..] {
            ["cgroup2", ..] => Version::Two,
            ["cgroup", _, options] if names_memory(options) => Version::One,
            _ => return None,
        };
        let mut paths = place.split(' ').skip(3).map(unescaped);
        Some(Self { version, group: paths.next()?, folder: paths.next()? })
    }

    /// The least limit of `group` and the groups above it, as far as this mount shows them.
    fn least_limit_above(&self, root: &Path, group: &Path) -> Option<u64> {
        let below_top = group.strip_prefix(&self.group).ok()?;
        // A group outside the namespace of the process has a path that starts with `..`.
        if below_top.components().any(|part| part == Component::ParentDir) {
            return None;
        }
        let top = root.join(self.folder.strip_prefix("/").ok()?);
        below_top.ancestors().filter_map(|path| limit_in(self.version, &top.join(path))).min()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const MOUNT_TWO: &str = "22 1 8:1 / / rw - ext4 /dev/sda1 rw\n\
        30 22 0:26 / /sys/fs/cgroup rw,nosuid shared:4 - cgroup2 cgroup2 rw,nsdelegate\n";
    const MOUNTS_ONE: &str = "31 22 0:27 / /cg/cpu rw - cgroup cgroup rw,cpu,cpuacct\n\
        32 22 0:28 / /cg/memory rw - cgroup cgroup rw,blkio,memory\n";
    /// What version 1 writes for no limit.
    const NONE_IN_ONE: &str = "9223372036854771712\n";

    fn limit(groups: &str, mounts: &str, files: &[(&str, &str)]) -> Option<u64> {
        let root = tempfile::tempdir().unwrap();
        let process = [("proc/self/cgroup", groups), ("proc/self/mountinfo", mounts)];
        for (name, text) in process.iter().chain(files).filter(|(_, text)| !text.is_empty()) {
            let file = root.path().join(name);
            fs::create_dir_all(file.parent().unwrap()).unwrap();
            fs::write(file, text).unwrap();
        }
        least_limit(root.path())
    }

    #[test]
    fn the_least_limit_on_the_path_counts_in_version_2() {
        for (limits, least) in [
            (["500\n", "700\n", "900\n"], Some(500)),
            (["max\n", "700\n", "900\n"], Some(700)),
            (["", "max\n", "900\n"], Some(900)),
            (["", "max\n", "max\n"], None),
        ] {
            let files = [
                ("sys/fs/cgroup/memory.max", limits[0]),
                ("sys/fs/cgroup/jobs/memory.max", limits[1]),
                ("sys/fs/cgroup/jobs/a:b/memory.max", limits[2]),
                ("sys/fs/cgroup/jobs/a:b/child/memory.max", "1\n"),
                ("sys/fs/cgroup/jobs/sibling/memory.max", "2\n"),
                ("sys/fs/memory.max", "3\n"),
            ];
            assert_eq!(limit("0::/jobs/a:b\n", MOUNT_TWO, &files), least);
        }
    }

    #[test]
    fn version_1_follows_the_memory_controller_beside_version_2() {
        let groups = "5:cpu,cpuacct:/other\n4:blkio,memory:/slurm/job/step\n0::/user\n";
        let files = [
            ("cg/memory/memory.limit_in_bytes", NONE_IN_ONE),
            ("cg/memory/slurm/job/memory.limit_in_bytes", "600\n"),
            ("cg/memory/slurm/job/step/memory.limit_in_bytes", NONE_IN_ONE),
            ("cg/memory/other/memory.limit_in_bytes", "1\n"),
            ("cg/cpu/slurm/memory.limit_in_bytes", "2\n"),
            ("sys/fs/cgroup/slurm/memory.max", "3\n"),
        ];
        assert_eq!(limit(groups, &[MOUNT_TWO, MOUNTS_ONE].concat(), &files), Some(600));
    }

    #[test]
    fn a_container_sees_a_part_of_the_hierarchy() {
        let mount = "32 22 0:28 /docker/c1 /my\\040groups ro - cgroup cgroup rw,memory\n";
        let own = ("my groups/inner/memory.limit_in_bytes", "800\n");
        let hidden = ("my groups/memory.stat", "cache 5\nhierarchical_memory_limit 400\n");
        assert_eq!(limit("4:memory:/docker/c1/inner\n", mount, &[own]), Some(800));
        assert_eq!(limit("4:memory:/docker/c1/inner\n", mount, &[own, hidden]), Some(400));
        assert_eq!(limit("4:memory:/docker/c12\n", mount, &[own, hidden]), None);
        let top = [("sys/fs/cgroup/memory.max", "300\n")];
        assert_eq!(limit("0::/\n", MOUNT_TWO, &top), Some(300));
        assert_eq!(limit("0::/../outside\n", MOUNT_TWO, &top), None);
    }

    #[test]
    fn files_may_be_missing_or_damaged() {
        assert_eq!(limit("", "", &[]), None);
        assert_eq!(limit("", "", &[("sys/fs/cgroup/memory.max", "300\n")]), Some(300));
        let one = [("sys/fs/cgroup/memory/memory.limit_in_bytes", "200\n")];
        assert_eq!(limit("", "", &one), Some(200));
        let files = [("sys/fs/cgroup/a/memory.max", "-1\n"), ("sys/fs/cgroup/memory.max", "9\n")];
        assert_eq!(limit("?\n0::/a\n", &["1 - cgroup2\n", MOUNT_TWO].concat(), &files), Some(9));
    }
}
