//! GraphML, without nested graphs and hyperedges.

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::Graph;
use super::network::{Element, Network};
use crate::files::layout::{Input, Outcome};
use crate::files::{FileError, quoted};

/// The declaration of an attribute.
struct Key {
    id: String,
    name: String,
    /// What may have it: `node`, `edge` or `all`.
    domain: String,
    default: Option<String>,
}

#[derive(Default)]
struct Parser {
    /// The elements that are open, from the outside.
    path: Vec<String>,
    keys: Vec<Key>,
    network: Network,
    /// The text in the open `data` or `default`.
    value: String,
    graphs: Vec<Graph>,
    line: usize,
}

pub fn parse(input: &Input) -> Outcome<Vec<Graph>> {
    if !input.text.trim_start().starts_with('<') || !input.text.contains("<graphml") {
        return Ok(None);
    }
    let (mut reader, mut parser) =
        (Reader::from_str(input.text), Parser { line: 1, ..Parser::default() });
    reader.config_mut().expand_empty_elements = true;
    loop {
        let start = reader.buffer_position() as usize;
        let event =
            reader.read_event().map_err(|error| FileError::at(parser.line, error.to_string()))?;
        let passed = &input.text.as_bytes()[start..reader.buffer_position() as usize];
        input.runtime.charge(passed.len());
        let is_in_value =
            parser.path.iter().take(4).any(|name| ["data", "default", "desc"].contains(&&**name));
        let line = parser.line;
        let error = |cause| FileError::at(line, cause);
        match event {
            Event::Start(tag) => parser.open(&tag, is_in_value).map_err(error)?,
            Event::End(_) => parser.close(input)?,
            Event::Text(_) | Event::GeneralRef(_) if is_in_value => {
                parser.value += &String::from_utf8_lossy(passed)
            }
            Event::CData(text) if is_in_value => parser.value += &quick_xml::escape::escape(&*text),
            Event::Text(_) | Event::CData(_) | Event::GeneralRef(_)
                if !passed.trim_ascii().is_empty() =>
            {
                let text = String::from_utf8_lossy(passed.trim_ascii());
                return Err(error(format!("the text {} belongs to no element", quoted(&text))));
            }
            Event::Eof if parser.path.is_empty() => return Ok(Some(parser.graphs)),
            Event::Eof => return Err(error("the file is cut off".to_owned())),
            _ => {}
        }
        parser.line += passed.iter().filter(|&&byte| byte == b'\n').count();
    }
}

fn attribute(tag: &BytesStart, name: &str) -> Result<Option<String>, String> {
    let found = tag.try_get_attribute(name).map_err(|error| error.to_string())?;
    let value = found.map(|found| found.normalized_value(XmlVersion::Implicit1_0)).transpose();
    Ok(value.map_err(|error| error.to_string())?.map(String::from))
}

impl Parser {
    fn open(&mut self, tag: &BytesStart, is_in_value: bool) -> Result<(), String> {
        let name = tag.local_name().as_ref().to_owned();
        let needed = |name| attribute(tag, name)?.ok_or_else(|| format!("'{name}' is missing"));
        let is_one_of = |name, [no, yes]: [&str; 2]| match attribute(tag, name)? {
            Some(value) if value != no && value != yes => {
                Err(format!("'{name}' must be '{no}' or '{yes}'"))
            }
            value => Ok(value.map(|value| value == yes)),
        };
        let element = |names, is_directed| Element {
            line: self.line,
            names,
            is_directed,
            attributes: Vec::new(),
        };
        match (self.path.last().map(String::as_str), &*name) {
            _ if is_in_value => {}
            (None, "graphml") | (Some(_), "desc") | (Some("key"), "default") => {}
            (Some("graphml" | "graph"), "data") => {}
            (Some("graphml"), "key") => {
                let id = needed("id")?;
                let name = attribute(tag, "attr.name")?.unwrap_or(id.clone());
                let domain = attribute(tag, "for")?.unwrap_or("all".to_owned());
                self.keys.push(Key { id, name, domain, default: None });
            }
            (Some("graphml"), "graph") => {
                self.network.is_directed =
                    is_one_of("edgedefault", ["undirected", "directed"])? == Some(true);
            }
            (Some("graph"), "node") => self.network.nodes.push(element(vec![needed("id")?], None)),
            (Some("graph"), "edge") => {
                let ends = vec![needed("source")?, needed("target")?];
                self.network.edges.push(element(ends, is_one_of("directed", ["false", "true"])?));
            }
            (Some(owner @ ("node" | "edge")), "data") => {
                let id = needed("key")?;
                let key = self.keys.iter().find(|key| key.id == id);
                let name = key
                    .ok_or_else(|| format!("the key {} is not declared", quoted(&id)))?
                    .name
                    .clone();
                latest(&mut self.network, owner).attributes.push((name, String::new()));
            }
            _ => return Err(format!("the element {} is not read in this place", quoted(&name))),
        }
        if !is_in_value {
            self.value.clear();
        }
        self.path.push(name);
        Ok(())
    }

    fn close(&mut self, input: &Input) -> Result<(), FileError> {
        let text = || match quick_xml::escape::unescape(&self.value) {
            Ok(text) => Ok(text.into_owned()),
            Err(error) => Err(FileError::at(self.line, error.to_string())),
        };
        match self.path.iter().skip(1).take(4).map(String::as_str).collect::<Vec<_>>()[..] {
            ["key", "default"] => {
                self.keys.last_mut().expect("a key is open").default = Some(text()?)
            }
            ["graph"] => {
                self.graphs.push(std::mem::take(&mut self.network).finish(input, self.line)?)
            }
            ["graph", owner @ ("node" | "edge"), "data"] => {
                let attributes = &mut latest(&mut self.network, owner).attributes;
                attributes.last_mut().expect("an attribute is open").1 = text()?;
            }
            ["graph", owner @ ("node" | "edge")] => {
                let attributes = &mut latest(&mut self.network, owner).attributes;
                for key in self.keys.iter().filter(|key| key.domain == owner || key.domain == "all")
                {
                    input.runtime.charge(attributes.len() + 1);
                    if let Some(default) = &key.default
                        && attributes.iter().all(|(name, _)| *name != key.name)
                    {
                        attributes.push((key.name.clone(), default.clone()));
                    }
                }
            }
            _ => {}
        }
        self.path.pop();
        Ok(())
    }
}

/// The `node` or `edge` that is open.
fn latest<'a>(network: &'a mut Network, kind: &str) -> &'a mut Element {
    let elements = if kind == "node" { &mut network.nodes } else { &mut network.edges };
    elements.last_mut().expect("the element is open")
}
