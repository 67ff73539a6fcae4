protocol: 1
name: downloads
version: 1.0.0
description: Files to download, in categories.
requires: { content: "^1.0.0" }
languages: languages/

schema:
  objects:
    Category:
      module: download_categories
      label: Download category
      sort: name
      access: { read: public, write: [editors] }
      columns:
        id:
        name: { type: short_text, unique: true }
      behaviors:
        sluggable:
      translations:
        nl:
          Download category: Downloadcategorie
          Download categories: Downloadcategorieën
          Name: Naam
          Slug: Adres
    Download:
      module: downloads
      sort: -created_at
      access: { read: public, write: [editors] }
      columns:
        id:
        title: short_text
        description: "?long_text"
        category_id: { foreignClass: Category, onDelete: setnull }
        version: "?id_text"
        file: file
        created_at:
        updated_at:
      behaviors:
        sluggable:
        paranoid:
        searchable:
      translations:
        nl:
          Title: Titel
          Description: Beschrijving
          Category: Categorie
          Version: Versie
          File: Bestand
          Created at: Toegevoegd op
          Slug: Adres
