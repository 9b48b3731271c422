<!-- Add these three elements to the collection's schema. -->
<schema>
  <fieldType name="urdu_stacked" class="solr.TextField" positionIncrementGap="100">
    <analyzer>
      <tokenizer class="solr.WhitespaceTokenizerFactory" maxTokenLen="32000"/>
      <filter class="solr.PatternCaptureGroupFilterFactory" pattern="([^|]+)" preserve_original="false"/>
    </analyzer>
  </fieldType>
  <field name="terms" type="urdu_stacked" indexed="true" stored="false"/>
  <field name="text" type="urdu_stacked" indexed="false" stored="true"/>
</schema>
