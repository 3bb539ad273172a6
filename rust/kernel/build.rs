//! Generates the Rust view of the headers, and compiles the GAP shim if
//! `CLOSURES_GAP_CPPFLAGS` is set. Without it the library needs no GAP.

use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rustc-check-cfg=cfg(gap)");
    println!("cargo::rerun-if-changed=include");
    println!("cargo::rerun-if-changed=shim");
    println!("cargo::rerun-if-env-changed=CLOSURES_GAP_CPPFLAGS");
    // Two GAP versions may keep their headers in the same place.
    println!("cargo::rerun-if-env-changed=CLOSURES_GAP_VERSION");

    bindgen::Builder::default()
        .header("shim/bridge.h")
        .clang_arg("-Iinclude")
        .allowlist_item("(closures|CLOSURES|bridge|BRIDGE)_.*")
        .prepend_enum_name(false)
        .derive_default(true)
        .generate_comments(false)
        .generate()?
        .write_to_file(PathBuf::from(env::var("OUT_DIR")?).join("header.rs"))?;

    let Ok(flags) = env::var("CLOSURES_GAP_CPPFLAGS") else {
        return Ok(());
    };
    let mut build = cc::Build::new();
    for flag in shlex::split(&flags).ok_or("unbalanced quotes in CLOSURES_GAP_CPPFLAGS")? {
        build.flag(flag);
    }
    let mut sources = Vec::new();
    for entry in fs::read_dir("shim")? {
        sources.push(entry?.path());
    }
    sources.retain(|path| path.extension().is_some_and(|extension| extension == "c"));
    sources.sort();
    build.files(sources).include("include").extra_warnings(false).flag("-Wall").compile("shim");
    println!("cargo::rustc-cfg=gap");
    if env::var("CARGO_CFG_TARGET_OS")? == "macos" {
        println!("cargo::rustc-link-arg=-Wl,-undefined,dynamic_lookup");
    }
    Ok(())
}
