//! One call of `show`: find the selection, act on the key, and draw.

use super::layout::{Joined, Surface};
use super::page::{MenuPage, NameItems, Task};
use super::state::{MenuState, Selection};
use crate::{Area, InputError, MenuKey};

pub fn show(
    menu: &mut MenuState,
    surface: &mut dyn Surface,
    area: Area,
    key: Option<MenuKey>,
    items: NameItems<'_>,
) -> Result<(), InputError> {
    surface.put(area, &Joined(&[]))?;
    let page = &mut MenuPage::new(menu, surface, area);
    let mut count = find_selection(page, items);
    if let Some(key) = key {
        press(page, key, count, items);
        count = find_selection(page, items);
    }
    let depth = page.menu().depth();
    page.menu().selection(depth).list.scroll_into_view(count, area.height.into());
    let drawn = page.run(Task::Draw, depth, items);
    if drawn.selected.is_none() {
        page.menu().shown_item.note_nothing();
    }
    if drawn.hides_edit {
        page.menu().shown_value.note_nothing();
    }
    Ok(())
}

fn press(page: &mut MenuPage<'_>, key: MenuKey, count: usize, items: NameItems<'_>) {
    let menu = page.menu();
    let (depth, is_editing) = (menu.depth(), menu.edit.is_some());
    let Selection { list, item } = menu.selection(depth);
    match key {
        MenuKey::Turn(0) => return,
        _ if is_editing || key.selects() => {
            page.run(Task::Press(key), depth, items);
            return;
        }
        _ if key.goes_back() => return menu.go_back_to(depth.saturating_sub(1)),
        MenuKey::Next => list.wrapping_step(1, count),
        MenuKey::Turn(steps) => list.step(steps, count),
        _ => list.step(-key.steps(), count),
    }
    *item = None;
}

/// Follows the selected item of each open page to where it is now. Returns how many items the last
/// page has.
fn find_selection(page: &mut MenuPage<'_>, items: NameItems<'_>) -> usize {
    let (mut level, mut count) = (0, 0);
    while level <= page.menu().depth() {
        let found = page.run(Task::Find, level, items);
        let menu = page.menu();
        // The page has closed itself, or its place in another language has no submenu.
        if level > menu.depth() || level > 0 && found.count == 0 {
            menu.go_back_to(level - 1);
            break;
        }
        count = found.count;
        let Selection { list, item } = menu.selection(level);
        list.select(found.selected.unwrap_or(list.selected()).min(count.saturating_sub(1)));
        if found.selected.is_none() {
            *item = None;
            menu.go_back_to(level);
        }
        level += 1;
    }
    count
}
