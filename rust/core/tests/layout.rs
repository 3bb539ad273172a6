//! The sources import only what lies below them, and no two files import each other.
//! A `mod.rs` may use its own submodules, and they may use what it defines.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

/// The modules of the core, from the bottom up. Those on one line do not import each other.
const LAYERS: &[&[&str]] = &[
    &["runtime"],
    &["arithmetic"],
    &["perm"],
    &["group"],
    &["structure"],
    &["coloring"],
    &["refine"],
    &["search"],
    &["affine", "algebra", "graph", "solvable"],
    &["configuration"],
    &["circulant", "superscheme", "extensions", "involutions"],
    &["fusion"],
    &["files"],
    &["routes"],
    &["closure"],
    &["inside"],
    &["regular"],
];

type ModulePath = Vec<String>;

/// The text of each module in `folder`, without comments and unit tests.
fn read_modules(folder: &Path, prefix: &[String], modules: &mut BTreeMap<ModulePath, String>) {
    for entry in fs::read_dir(folder).unwrap() {
        let file = entry.unwrap().path();
        let name = file.file_stem().unwrap().to_str().unwrap().to_owned();
        let mut path = prefix.to_vec();
        path.extend(Some(name).filter(|name| name != "mod" && name != "lib"));
        if file.is_dir() {
            read_modules(&file, &path, modules);
        } else if path.last().is_none_or(|name| name != "tests") {
            let text = fs::read_to_string(&file).unwrap();
            let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap().lines();
            let code = code.filter(|line| !line.trim_start().starts_with("//"));
            modules.insert(path, code.collect::<Vec<_>>().join("\n"));
        }
    }
}

/// The paths that the start of `text` spells, with braces multiplied out.
fn spelled_paths(text: &str) -> Vec<ModulePath> {
    let is_word = |c: char| c.is_alphanumeric() || c == '_' || c == ':';
    let (head, rest) = text.split_at(text.find(|c| !is_word(c)).unwrap_or(text.len()));
    let path: ModulePath = head.split("::").filter(|x| !x.is_empty()).map(String::from).collect();
    match rest.strip_prefix('{').filter(|_| head.ends_with("::")) {
        None => vec![path],
        Some(list) => (list.split('}').next().unwrap().split(','))
            .flat_map(|item| spelled_paths(item.trim()))
            .map(|tail| [path.clone(), tail].concat())
            .collect(),
    }
}

/// The module that defines what `path` names, also if its parent exports it again.
fn home(modules: &BTreeMap<ModulePath, String>, path: &[String]) -> ModulePath {
    let length = (0..=path.len()).rfind(|&length| modules.contains_key(&path[..length])).unwrap();
    let (module, item) = (&path[..length], path.get(length));
    let exports = modules[module].split("use ").skip(1).flat_map(spelled_paths);
    let inner = exports
        .filter(|export| export.len() > 1 && export.last() == item)
        .map(|export| [module, &export].concat())
        .find(|inner| modules.contains_key(&inner[..=length]));
    inner.map_or_else(|| module.to_vec(), |inner| home(modules, &inner))
}

/// The pairs of a module of the crate in `folder` and one that it imports from.
fn imports(folder: &str) -> BTreeSet<(ModulePath, ModulePath)> {
    let mut modules = BTreeMap::new();
    read_modules(&PathBuf::from(env!("CARGO_MANIFEST_DIR")).join(folder), &[], &mut modules);
    let mut imports = BTreeSet::new();
    for (module, text) in &modules {
        let parent = &module[..module.len().saturating_sub(1)];
        for (start, prefix) in [("crate::", &[][..]), ("super::", parent)] {
            for path in text.match_indices(start).flat_map(|(at, _)| spelled_paths(&text[at..])) {
                imports.insert((module.clone(), home(&modules, &[prefix, &path[1..]].concat())));
            }
        }
    }
    assert!(imports.len() > modules.len(), "the imports were not found");
    imports
}

#[test]
fn each_layer_uses_only_those_below_it() {
    let height = |path: &ModulePath| {
        let layer = |name: &String| LAYERS.iter().position(|layer| layer.contains(&&name[..]));
        path.first().map(|name| layer(name).unwrap_or_else(|| panic!("{name} has no layer")))
    };
    let mut upward = imports("src");
    upward.retain(|(from, to)| from.first() != to.first() && height(to) >= height(from));
    assert_eq!(upward, BTreeSet::new());
}

#[test]
fn no_two_files_import_each_other() {
    for folder in ["src", "../kernel/src"] {
        let imports = imports(folder);
        let mut mutual = imports.clone();
        mutual.retain(|(from, to)| from < to && imports.contains(&(to.clone(), from.clone())));
        assert_eq!(mutual, BTreeSet::new());
    }
}
